package dev.binderemu.driver.internal.insight;

import dev.binderemu.driver.internal.core.failure.TransactionKind;
import dev.binderemu.driver.internal.insight.failure.FailureReason;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Plain counters, which are kept whether history is or not. */
public final class CallCounters {
    /** The upper bounds of the latency buckets, but for the last, which has none. */
    public static final List<Long> BUCKET_NANOS = List.of(
            10_000L,
            25_000L,
            50_000L,
            100_000L,
            250_000L,
            1_000_000L,
            5_000_000L,
            25_000_000L,
            100_000_000L,
            1_000_000_000L,
            10_000_000_000L);

    private static final long[] BOUNDS =
            BUCKET_NANOS.stream().mapToLong(Long::longValue).toArray();

    private final long[] failures = new long[FailureReason.values().length];
    private final long[] latencies = new long[BOUNDS.length + 1];
    private long twoWayCalls;
    private long oneWayCalls;
    private long latencyNanos;

    /**
     * The counters at one moment.
     *
     * @param latencies how many answered calls fell into each bucket
     * @param latencyNanos the sum of their durations
     */
    public record Reading(
            long twoWayCalls,
            long oneWayCalls,
            Map<FailureReason, Long> failures,
            List<Long> latencies,
            long latencyNanos) {}

    void written(TransactionKind kind) {
        twoWayCalls += kind == TransactionKind.CALL ? 1 : 0;
        oneWayCalls += kind == TransactionKind.ONE_WAY ? 1 : 0;
    }

    void answered(long nanos) {
        int bucket = 0;
        while (bucket < BOUNDS.length && nanos > BOUNDS[bucket]) {
            bucket++;
        }
        latencies[bucket]++;
        latencyNanos += nanos;
    }

    void failed(FailureReason reason) {
        failures[reason.ordinal()]++;
    }

    long calls() {
        return twoWayCalls + oneWayCalls;
    }

    Reading read() {
        Map<FailureReason, Long> byReason = new EnumMap<>(FailureReason.class);
        for (FailureReason reason : FailureReason.values()) {
            byReason.put(reason, failures[reason.ordinal()]);
        }
        return new Reading(
                twoWayCalls,
                oneWayCalls,
                byReason,
                Arrays.stream(latencies).boxed().toList(),
                latencyNanos);
    }
}
