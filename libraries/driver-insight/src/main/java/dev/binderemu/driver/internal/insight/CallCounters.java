package dev.binderemu.driver.internal.insight;

import dev.binderemu.driver.internal.core.failure.TransactionKind;
import dev.binderemu.driver.internal.insight.failure.FailureReason;
import dev.binderemu.protocol.internal.note.CallNote;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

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

    private static final String OTHER_KIND = "other";

    private static final long[] BOUNDS =
            BUCKET_NANOS.stream().mapToLong(Long::longValue).toArray();

    private final long[] failures = new long[FailureReason.values().length];
    private final Map<String, Long> noted = new TreeMap<>();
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
            Map<String, Long> failuresAboveDriver,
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

    /** Processes choose the kinds, and must not choose how many series there are. */
    void noted(String kind) {
        noted.merge(CallNote.FAILURES.contains(kind) ? kind : OTHER_KIND, 1L, Long::sum);
    }

    long calls() {
        return twoWayCalls + oneWayCalls;
    }

    Reading read() {
        Map<FailureReason, Long> byReason = new EnumMap<>(FailureReason.class);
        for (FailureReason reason : FailureReason.values()) {
            byReason.put(reason, failures[reason.ordinal()]);
        }
        Map<String, Long> byKind = new TreeMap<>(noted);
        CallNote.FAILURES.forEach(kind -> byKind.putIfAbsent(kind, 0L));
        byKind.putIfAbsent(OTHER_KIND, 0L);
        return new Reading(
                twoWayCalls,
                oneWayCalls,
                byReason,
                byKind,
                Arrays.stream(latencies).boxed().toList(),
                latencyNanos);
    }
}
