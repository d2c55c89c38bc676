package dev.binderemu.bench.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Warms the contenders up, and then measures them in turns, so that a slow minute of the machine hits all alike. */
record Contest(int warmUpSeconds, int rounds, long roundMillis) {
    /** By this many calls the optimizing compiler has been through every contender's code. */
    private static final int WARM_UP_CALLS = 400_000;

    /** The median figures, by load and by contender's name. */
    Map<Load, Map<String, Figures>> run(List<Contender> contenders, List<Load> loads) throws IOException {
        for (Contender contender : contenders) {
            warmUp(contender, loads);
        }
        Map<Load, Map<String, List<Figures>>> samples = new EnumMap<>(Load.class);
        List<Contender> order = new ArrayList<>(contenders);
        for (int round = 1; round <= rounds; round++) {
            System.err.println("  round " + round + " of " + rounds);
            for (Load load : loads) {
                for (Contender contender : order) {
                    samples.computeIfAbsent(load, any -> new LinkedHashMap<>())
                            .computeIfAbsent(contender.name(), any -> new ArrayList<>())
                            .add(contender.round(load, roundMillis));
                }
            }
            Collections.rotate(order, 1);
        }
        return medians(samples);
    }

    /** The figures of every turn under one load, by contender's name. Each round is cut into this many turns. */
    Map<String, List<Figures>> turns(List<Contender> contenders, Load load, int perRound) throws IOException {
        for (Contender contender : contenders) {
            warmUp(contender, List.of(load));
        }
        Map<String, List<Figures>> turns = new LinkedHashMap<>();
        for (int turn = 0; turn < rounds * perRound; turn++) {
            for (Contender contender : contenders) {
                turns.computeIfAbsent(contender.name(), any -> new ArrayList<>())
                        .add(contender.round(load, roundMillis / perRound));
            }
        }
        return turns;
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

    private static Map<Load, Map<String, Figures>> medians(Map<Load, Map<String, List<Figures>>> samples) {
        Map<Load, Map<String, Figures>> medians = new EnumMap<>(Load.class);
        samples.forEach((load, byName) -> byName.forEach((name, figures) ->
                medians.computeIfAbsent(load, any -> new LinkedHashMap<>()).put(name, Figures.median(figures))));
        return medians;
    }
}
