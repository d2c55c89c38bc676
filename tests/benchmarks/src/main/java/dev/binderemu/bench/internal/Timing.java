package dev.binderemu.bench.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;

/** Times things that happen once, such as the start of a process. */
final class Timing {
    /** Long enough for the zygote to refill its pool, and for compilers to fall quiet. */
    static final int SETTLE_MILLIS = 3000;

    private Timing() {}

    static Callable<Double> settled(Callable<Double> measurement) {
        return () -> {
            Thread.sleep(SETTLE_MILLIS);
            return measurement.call();
        };
    }

    /** Runs the measurements in turns, and returns the median of each. */
    @SafeVarargs
    static double[] alternate(String what, int rounds, Callable<Double>... measurements) throws Exception {
        List<double[]> samples = new ArrayList<>();
        for (int round = 1; round <= rounds; round++) {
            System.err.println("  " + what + ", round " + round + " of " + rounds);
            double[] sample = new double[measurements.length];
            for (int index = 0; index < sample.length; index++) {
                sample[index] = measurements[index].call();
            }
            samples.add(sample);
        }
        return IntStream.range(0, measurements.length)
                .mapToDouble(index -> RoundResult.median(samples, sample -> sample[index]))
                .toArray();
    }

    /** The milliseconds since {@code start}, taken before what was measured is cleared away. */
    static double stopAfter(long start, AutoCloseable measured) throws Exception {
        try (measured) {
            return (System.nanoTime() - start) / 1e6;
        }
    }
}
