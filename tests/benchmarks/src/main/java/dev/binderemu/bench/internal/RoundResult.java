package dev.binderemu.bench.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What a round measured. Times are in microseconds.
 *
 * @param cpu per call, of every process that takes part
 */
record RoundResult(double p50, double p99, double callsPerSecond, double cpu) {

    /** Each figure's own median over the rounds. */
    static RoundResult median(List<RoundResult> rounds) {
        return new RoundResult(
                median(rounds, RoundResult::p50),
                median(rounds, RoundResult::p99),
                median(rounds, RoundResult::callsPerSecond),
                median(rounds, RoundResult::cpu));
    }

    /** The lowest p50 of the rounds and their mean rate, beside the medians of the rest. */
    static RoundResult fastest(List<RoundResult> rounds) {
        return new RoundResult(
                rounds.stream().mapToDouble(RoundResult::p50).min().orElseThrow(),
                median(rounds, RoundResult::p99),
                rounds.stream()
                        .mapToDouble(RoundResult::callsPerSecond)
                        .average()
                        .orElseThrow(),
                median(rounds, RoundResult::cpu));
    }

    static <T> double median(List<T> samples, ToDoubleFunction<T> value) {
        double[] sorted = samples.stream().mapToDouble(value).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
