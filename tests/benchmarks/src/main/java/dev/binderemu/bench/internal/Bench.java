package dev.binderemu.bench.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** {@code Bench WARM_UP_SECONDS ROUNDS MILLIS SUITE…}, which {@code binder bench} starts with the peers on its class path. */
public final class Bench {
    private Bench() {}

    public static void main(String[] args) throws Exception {
        RoundRunner runner =
                new RoundRunner(Integer.parseInt(args[0]), Integer.parseInt(args[1]), Long.parseLong(args[2]));
        System.out.printf(
                "%d cores, %s %s, Java %s. Medians of %d rounds.%n",
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                System.getProperty("java.version"),
                runner.rounds());
        Report report = new Report(System.out);
        try {
            for (String suite : List.of(args).subList(3, args.length)) {
                run(suite, runner, report);
            }
        } catch (IOException e) {
            System.err.println("binder: The benchmark failed: " + e.getMessage());
            System.exit(1);
        }
        report.targets();
    }

    private static void run(String suite, RoundRunner runner, Report report) throws Exception {
        System.err.println("Starting the suite '" + suite + "'");
        try (Workspace workspace = new Workspace(Path.of(System.getProperty("binder.distribution")))) {
            switch (suite) {
                case "calls" -> CallSuite.run(workspace, runner, report);
                case "scale" -> ScaleSuite.run(workspace, runner, report);
                case "history" -> HistorySuite.run(workspace, runner, report);
                case "exec" -> new ExecSuite(workspace, runner, report).run();
                case "device" -> new DeviceSuite(workspace, runner.rounds(), report).run();
                case "bind" -> new BindSuite(workspace, runner.rounds(), report).run();
                default -> throw new IllegalArgumentException("there is no suite " + suite);
            }
        }
    }
}
