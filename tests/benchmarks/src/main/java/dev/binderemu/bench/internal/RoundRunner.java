package dev.binderemu.bench.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Warms the contenders up, and then measures them in turns, so that a slow minute of the machine hits all alike. */
record RoundRunner(int warmUpSeconds, int rounds, long roundMillis) {
    /** By this many calls the optimizing compiler has been through every contender's code. */
    private static final int WARM_UP_CALLS = 400_000;

    /** The median figures, by load and by contender's name. */
    Map<CallPattern, Map<String, RoundResult>> run(List<RunningEcho> contenders, List<CallPattern> loads)
            throws IOException {
        for (RunningEcho contender : contenders) {
            warmUp(contender, loads);
        }
        Map<CallPattern, Map<String, List<RoundResult>>> samples = new EnumMap<>(CallPattern.class);
        List<RunningEcho> order = new ArrayList<>(contenders);
        for (int round = 1; round <= rounds; round++) {
            System.err.println("  round " + round + " of " + rounds);
            for (CallPattern load : loads) {
                for (RunningEcho contender : order) {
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
    Map<String, List<RoundResult>> turns(List<RunningEcho> contenders, CallPattern load, int perRound)
            throws IOException {
        for (RunningEcho contender : contenders) {
            warmUp(contender, List.of(load));
        }
        Map<String, List<RoundResult>> turns = new LinkedHashMap<>();
        for (int turn = 0; turn < rounds * perRound; turn++) {
            for (RunningEcho contender : contenders) {
                turns.computeIfAbsent(contender.name(), any -> new ArrayList<>())
                        .add(contender.round(load, roundMillis / perRound));
            }
        }
        return turns;
    }

    /** Every load comes first, so that none later sends the compiler back to the start. */
    private void warmUp(RunningEcho contender, List<CallPattern> loads) throws IOException {
        System.err.println("  warming up: " + contender.name());
        for (CallPattern load : loads) {
            contender.round(load, 2 * roundMillis);
        }
        double calls = 0;
        for (int second = 0; second < warmUpSeconds && calls < WARM_UP_CALLS; second++) {
            calls += contender.round(CallPattern.SMALL, 1000).callsPerSecond();
        }
    }

    private static Map<CallPattern, Map<String, RoundResult>> medians(
            Map<CallPattern, Map<String, List<RoundResult>>> samples) {
        Map<CallPattern, Map<String, RoundResult>> medians = new EnumMap<>(CallPattern.class);
        samples.forEach((load, byName) -> byName.forEach((name, figures) ->
                medians.computeIfAbsent(load, any -> new LinkedHashMap<>()).put(name, RoundResult.median(figures))));
        return medians;
    }
}
