package dev.binderemu.bench.internal;

import static dev.binderemu.bench.internal.RunningEcho.BINDER;
import static dev.binderemu.bench.internal.RunningEcho.BINDER_TCP;
import static dev.binderemu.bench.internal.RunningEcho.GRPC;
import static dev.binderemu.bench.internal.RunningEcho.RELAY;
import static dev.binderemu.bench.internal.RunningEcho.RMI;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The echo beside its peers. */
final class CallSuite {
    private final Map<CallPattern, Map<String, RoundResult>> results;

    private CallSuite(Map<CallPattern, Map<String, RoundResult>> results) {
        this.results = results;
    }

    static void run(Workspace workspace, RoundRunner runner, Report report) throws IOException {
        BenchDevice device = BenchDevice.up(workspace, Map.of());
        List<RunningEcho> contenders = new ArrayList<>(List.of(
                RunningEcho.binder(workspace, BINDER, "binder", device),
                RunningEcho.binder(workspace, BINDER_TCP, "binder-tcp", device),
                RunningEcho.direct(workspace, GRPC, "grpc"),
                RunningEcho.direct(workspace, RMI, "rmi"),
                RunningEcho.relay(workspace)));
        RunningEcho.dbus(workspace)
                .ifPresentOrElse(contenders::add, () -> System.err.println("  no dbus-daemon, so D-Bus is left out"));
        new CallSuite(runner.run(contenders, List.of(CallPattern.values()))).print(report);
    }

    private void print(Report report) {
        results.forEach((load, rows) -> report.table(load.title(), rows));
        report.atMost("64 B, p50, against RMI", ratio(CallPattern.SMALL, RoundResult::p50, BINDER, RMI), 1.0);
        report.atMost("64 B, p50, against gRPC", ratio(CallPattern.SMALL, RoundResult::p50, BINDER, GRPC), 0.25);
        report.atMost("64 B, p99, against gRPC", ratio(CallPattern.SMALL, RoundResult::p99, BINDER, GRPC), 0.5);
        report.atMost(
                "256 KiB, p50, against the better of RMI and gRPC",
                Math.max(
                        ratio(CallPattern.LARGE, RoundResult::p50, BINDER, RMI),
                        ratio(CallPattern.LARGE, RoundResult::p50, BINDER, GRPC)),
                0.55);
        report.atLeast(
                "8 callers, calls/s, against RMI",
                ratio(CallPattern.CONCURRENT, RoundResult::callsPerSecond, BINDER, RMI),
                1.0);
        report.atLeast(
                "8 callers, calls/s, against gRPC",
                ratio(CallPattern.CONCURRENT, RoundResult::callsPerSecond, BINDER, GRPC),
                3.0);
        report.atMost(
                "TCP, 64 B, p50, against gRPC", ratio(CallPattern.SMALL, RoundResult::p50, BINDER_TCP, GRPC), 0.7);
        report.atMost(
                "TCP, 64 B, p50, against the raw relay",
                ratio(CallPattern.SMALL, RoundResult::p50, BINDER_TCP, RELAY),
                1.4);
    }

    private double ratio(CallPattern load, ToDoubleFunction<RoundResult> figure, String ours, String theirs) {
        Map<String, RoundResult> rows = requireNonNull(results.get(load));
        return figure.applyAsDouble(requireNonNull(rows.get(ours)))
                / figure.applyAsDouble(requireNonNull(rows.get(theirs)));
    }
}
