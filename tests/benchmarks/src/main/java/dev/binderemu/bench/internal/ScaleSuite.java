package dev.binderemu.bench.internal;

import dev.binderemu.bench.internal.echo.IdleProcesses;
import java.io.IOException;
import java.util.Map;

/** The same call on a nearly empty device and on a crowded one, whose echo server owns all the objects. */
final class ScaleSuite {
    private ScaleSuite() {}

    static void run(Workspace workspace, RoundRunner runner, Report report) throws IOException {
        double slowdown = new PairedComparison(workspace, runner, report)
                .slowdown(
                        "64 B, by size",
                        fresh -> crowded(fresh, "10 processes, 100 references", 10, 100),
                        fresh -> crowded(fresh, "1,000 processes, 100,000 references", 1000, 100_000));
        report.atMost("64 B, p50, crowded device against empty one", slowdown, 1.2);
    }

    private static RunningEcho crowded(Workspace workspace, String name, int processes, int references)
            throws IOException {
        BenchDevice device = BenchDevice.up(workspace, Map.of());
        RunningEcho contender = RunningEcho.binder(workspace, name, "binder", device);
        BenchProcess crowd = workspace.java(
                device.home(), IdleProcesses.class, contender.address(), "" + processes, "" + references);
        System.err.println("  " + processes + " processes hold " + crowd.readLine() + " references");
        return contender;
    }
}
