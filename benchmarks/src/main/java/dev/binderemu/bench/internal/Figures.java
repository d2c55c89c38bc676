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

    /** The lowest p50 of the rounds, beside the mean of each other figure. */
    static Figures fastest(List<Figures> rounds) {
        return new Figures(
                rounds.stream().mapToDouble(Figures::p50).min().orElseThrow(),
                mean(rounds, Figures::p99),
                mean(rounds, Figures::callsPerSecond),
                mean(rounds, Figures::cpu));
    }

    private static double mean(List<Figures> rounds, ToDoubleFunction<Figures> value) {
        return rounds.stream().mapToDouble(value).average().orElseThrow();
    }

    static <T> double median(List<T> samples, ToDoubleFunction<T> value) {
        double[] sorted = samples.stream().mapToDouble(value).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
