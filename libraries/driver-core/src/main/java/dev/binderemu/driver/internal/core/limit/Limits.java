package dev.binderemu.driver.internal.core.limit;

import java.util.Arrays;
import java.util.Map;

/** A value for each {@link Limit}. Immutable. */
public final class Limits {
    public static final Limits DEFAULT = new Limits(
            Arrays.stream(Limit.values()).mapToLong(limit -> limit.usual).toArray());

    private final long[] values;

    private Limits(long[] values) {
        this.values = values;
    }

    public Limits with(Limit limit, long value) {
        return with(Map.of(limit, value));
    }

    public Limits with(Map<Limit, Long> changes) {
        long[] changed = values.clone();
        changes.forEach((limit, value) -> {
            if (value < 1) {
                throw new IllegalArgumentException(limit.setting() + " is " + value + ", and must be at least 1");
            }
            changed[limit.ordinal()] = value;
        });
        return new Limits(changed);
    }

    public long get(Limit limit) {
        return values[limit.ordinal()];
    }

    /** As {@link #get}, but at most {@code ceiling}. */
    public int atMost(Limit limit, int ceiling) {
        return (int) Math.min(get(limit), ceiling);
    }

    /** What a client that has come up against the limit is told. */
    public String reached(Limit limit) {
        return "the driver has its limit of " + get(limit) + " " + limit.what + " (" + limit.setting() + ")";
    }
}
