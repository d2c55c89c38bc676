package dev.binderemu.bench.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What a round measured. Times are in microseconds.
 *
 * @param cpu per call, of every process that takes part
 */
record Figures(double p50, double p99, double callsPerSecond, double cpu) {

    /** Each figure's own median over the rounds. */
    static Figures median(List<Figures> rounds) {
        return new Figures(
                median(rounds, Figures::p50),
                median(rounds, Figures::p99),
                median(rounds, Figures::callsPerSecond),
                median(rounds, Figures::cpu));
    }

    /** The lowest p50 of the rounds and their mean rate, beside the medians of the rest. */
    static Figures fastest(List<Figures> rounds) {
        return new Figures(
                rounds.stream().mapToDouble(Figures::p50).min().orElseThrow(),
                median(rounds, Figures::p99),
                rounds.stream().mapToDouble(Figures::callsPerSecond).average().orElseThrow(),
                median(rounds, Figures::cpu));
    }

    static <T> double median(List<T> samples, ToDoubleFunction<T> value) {
        double[] sorted = samples.stream().mapToDouble(value).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
