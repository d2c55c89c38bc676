package dev.binderemu.bench.internal;

import static dev.binderemu.bench.internal.Contender.BINDER;
import static dev.binderemu.bench.internal.Contender.BINDER_TCP;
import static dev.binderemu.bench.internal.Contender.GRPC;
import static dev.binderemu.bench.internal.Contender.RELAY;
import static dev.binderemu.bench.internal.Contender.RMI;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The echo beside its peers. */
final class CallSuite {
    private final Map<Load, Map<String, Figures>> results;

    private CallSuite(Map<Load, Map<String, Figures>> results) {
        this.results = results;
    }

    static void run(Lab lab, Contest contest, Report report) throws IOException {
        Device device = Device.up(lab, Map.of());
        List<Contender> contenders = new ArrayList<>(List.of(
                Contender.binder(lab, BINDER, "binder", device),
                Contender.binder(lab, BINDER_TCP, "binder-tcp", device),
                Contender.direct(lab, GRPC, "grpc"),
                Contender.direct(lab, RMI, "rmi"),
                Contender.relay(lab)));
        Contender.dbus(lab)
                .ifPresentOrElse(contenders::add, () -> System.err.println("  no dbus-daemon, so D-Bus is left out"));
        new CallSuite(contest.run(contenders, List.of(Load.values()))).print(report);
    }

    private void print(Report report) {
        results.forEach((load, rows) -> report.table(load.title(), rows));
        report.atMost("64 B, p50, against RMI", ratio(Load.SMALL, Figures::p50, BINDER, RMI), 1.0);
        report.atMost("64 B, p50, against gRPC", ratio(Load.SMALL, Figures::p50, BINDER, GRPC), 0.25);
        report.atMost("64 B, p99, against gRPC", ratio(Load.SMALL, Figures::p99, BINDER, GRPC), 0.5);
        report.atMost(
                "256 KiB, p50, against the better of RMI and gRPC",
                Math.max(ratio(Load.LARGE, Figures::p50, BINDER, RMI), ratio(Load.LARGE, Figures::p50, BINDER, GRPC)),
                0.55);
        report.atLeast(
                "8 callers, calls/s, against RMI", ratio(Load.CONCURRENT, Figures::callsPerSecond, BINDER, RMI), 1.0);
        report.atLeast(
                "8 callers, calls/s, against gRPC", ratio(Load.CONCURRENT, Figures::callsPerSecond, BINDER, GRPC), 3.0);
        report.atMost("TCP, 64 B, p50, against gRPC", ratio(Load.SMALL, Figures::p50, BINDER_TCP, GRPC), 0.7);
        report.atMost("TCP, 64 B, p50, against the raw relay", ratio(Load.SMALL, Figures::p50, BINDER_TCP, RELAY), 1.4);
    }

    private double ratio(Load load, ToDoubleFunction<Figures> figure, String ours, String theirs) {
        Map<String, Figures> rows = requireNonNull(results.get(load));
        return figure.applyAsDouble(requireNonNull(rows.get(ours)))
                / figure.applyAsDouble(requireNonNull(rows.get(theirs)));
    }
}
