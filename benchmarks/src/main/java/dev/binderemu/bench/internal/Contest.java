package dev.binderemu.bench.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Warms the contenders up, and then measures them in turns, so that a slow minute of the machine hits all alike. */
record Contest(int warmUpSeconds, int rounds, long roundMillis) {
    /** By this many calls the optimizing compiler has been through every contender's code. */
    private static final int WARM_UP_CALLS = 400_000;

    /** A close comparison cuts each round into this many turns. */
    private static final int SHORT_TURNS = 5;

    /** The median figures, by load and by contender's name. */
    Map<Load, Map<String, Figures>> run(List<Contender> contenders, List<Load> loads) throws IOException {
        return run(contenders, loads, 1, Figures::median);
    }

    private Map<Load, Map<String, Figures>> run(
            List<Contender> contenders, List<Load> loads, int turnsPerRound, Function<List<Figures>, Figures> summary)
            throws IOException {
        for (Contender contender : contenders) {
            warmUp(contender, loads);
        }
        Map<Load, Map<String, List<Figures>>> samples = new EnumMap<>(Load.class);
        List<Contender> order = new ArrayList<>(contenders);
        for (int round = 1; round <= rounds; round++) {
            System.err.println("  round " + round + " of " + rounds);
            for (Load load : loads) {
                for (int turn = 0; turn < turnsPerRound * order.size(); turn++) {
                    Contender contender = order.get(turn % order.size());
                    samples.computeIfAbsent(load, any -> new LinkedHashMap<>())
                            .computeIfAbsent(contender.name(), any -> new ArrayList<>())
                            .add(contender.round(load, roundMillis / turnsPerRound));
                }
            }
            Collections.rotate(order, 1);
        }
        return summaries(samples, summary);
    }

    /**
     * Prints the two side by side for small calls, and returns how many times longer the second takes.
     *
     * <p>With few cores, a call takes twice as long whenever the scheduler has put the driver on one core with an app.
     * That would drown a difference of a tenth, so each contender has many short turns, and its fastest p50 counts.
     */
    double slowdown(Contender base, Contender other, String title, Report report) throws IOException {
        Map<String, Figures> rows =
                requireNonNull(run(List.of(base, other), List.of(Load.SMALL), SHORT_TURNS, Figures::fastest)
                        .get(Load.SMALL));
        report.table(title, rows);
        return requireNonNull(rows.get(other.name())).p50()
                / requireNonNull(rows.get(base.name())).p50();
    }

    /** Every load comes first, so that none later sends the compiler back to the start. */
    private void warmUp(Contender contender, List<Load> loads) throws IOException {
        System.err.println("  warming up: " + contender.name());
        for (Load load : loads) {
            contender.round(load, 2 * roundMillis);
        }
        double calls = 0;
        for (int second = 0; second < warmUpSeconds && calls < WARM_UP_CALLS; second++) {
            calls += contender.round(Load.SMALL, 1000).callsPerSecond();
        }
    }

    private static Map<Load, Map<String, Figures>> summaries(
            Map<Load, Map<String, List<Figures>>> samples, Function<List<Figures>, Figures> summary) {
        Map<Load, Map<String, Figures>> summaries = new EnumMap<>(Load.class);
        samples.forEach((load, byName) -> byName.forEach((name, figures) ->
                summaries.computeIfAbsent(load, any -> new LinkedHashMap<>()).put(name, summary.apply(figures))));
        return summaries;
    }
}
