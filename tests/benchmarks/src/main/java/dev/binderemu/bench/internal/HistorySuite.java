package dev.binderemu.bench.internal;

import java.io.IOException;
import java.util.Map;

/** What the record of recent calls costs a call. */
final class HistorySuite {
    private HistorySuite() {}

    static void run(Workspace workspace, RoundRunner runner, Report report) throws IOException {
        double slowdown = new PairedComparison(workspace, runner, report)
                .slowdown(
                        "64 B, by history",
                        fresh -> contender(fresh, "history off", Map.of("BINDER_DRIVER_HISTORY", "0")),
                        fresh -> contender(fresh, "history on, as by default", Map.of()));
        report.atMost("64 B, p50, history on against off", slowdown, 1.1);
    }

    private static RunningEcho contender(Workspace workspace, String name, Map<String, String> environment)
            throws IOException {
        return RunningEcho.binder(workspace, name, "binder", BenchDevice.up(workspace, environment));
    }
}
