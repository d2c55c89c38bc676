package dev.binderemu.bench.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Compares small calls on two devices that may differ by a tenth, where chance makes more of a difference than that.
 *
 * <p>With few cores, a call takes twice as long whenever the scheduler has put the driver on one core with an app. And
 * the same code comes out of the compiler a little faster or slower in each JVM. So each side is started several times,
 * has many short turns, and its fastest p50 counts.
 */
record PairedComparison(Workspace workspace, RoundRunner runner, Report report) {
    private static final int MAX_STARTS = 3;
    private static final int TURNS_PER_ROUND = 5;

    interface Side {
        RunningEcho start(Workspace workspace) throws IOException;
    }

    /** Prints the two side by side, and returns how many times longer the second takes. */
    double slowdown(String title, Side base, Side other) throws IOException {
        int starts = Math.min(MAX_STARTS, runner.rounds());
        RoundRunner part =
                new RoundRunner(runner.warmUpSeconds(), runner.rounds() / MAX_STARTS + 1, runner.roundMillis());
        Map<String, List<RoundResult>> turns = new LinkedHashMap<>();
        for (int start = 0; start < starts; start++) {
            try (Workspace fresh = workspace.another()) {
                part.turns(List.of(base.start(fresh), other.start(fresh)), CallPattern.SMALL, TURNS_PER_ROUND)
                        .forEach((name, figures) -> turns.computeIfAbsent(name, any -> new ArrayList<>())
                                .addAll(figures));
            }
        }
        Map<String, RoundResult> rows = new LinkedHashMap<>();
        turns.forEach((name, figures) -> rows.put(name, RoundResult.fastest(figures)));
        report.table(title + " (the fastest p50)", rows);
        List<RoundResult> both = List.copyOf(rows.values());
        return both.get(1).p50() / both.get(0).p50();
    }
}
