package dev.binderemu.support.internal.net;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * Something that an honest client holds only for a moment, such as half a frame. When there is too much of it, the
 * client that has held some for longest is put out, so those that stall cannot keep others waiting. Not thread-safe.
 */
public final class TransientQuota<T> {
    /** Even with no descriptors to spare, a few connections stay long enough to be told so. */
    private static final int MIN_CONNECTIONS = 8;

    private final LongSupplier limit;
    private final Consumer<T> evict;
    private final Map<T, Held> oldestFirst = new LinkedHashMap<>();
    private long total;

    private record Held(long amount, long sinceNanos) {}

    public TransientQuota(long limit, Consumer<T> evict) {
        this(() -> limit, evict);
    }

    private TransientQuota(LongSupplier limit, Consumer<T> evict) {
        this.limit = limit;
        this.evict = evict;
    }

    /**
     * Connections, which are held to their share of {@link DescriptorReserve} too.
     *
     * @param evict is given the reason, which is {@code whenFull} unless descriptors have run short
     */
    public static <T> TransientQuota<T> ofConnections(long limit, String whenFull, BiConsumer<T, String> evict) {
        LongSupplier places = () -> Math.min(limit, Math.max(MIN_CONNECTIONS, DescriptorReserve.share()));
        return new TransientQuota<>(
                places,
                oldest -> evict.accept(oldest, places.getAsLong() < limit ? DescriptorReserve.refusal() : whenFull));
    }

    /** Says how much a client holds now. */
    public void hold(T client, long amount) {
        Held before = oldestFirst.get(client);
        total += amount - (before == null ? 0 : before.amount());
        oldestFirst.put(client, new Held(amount, before == null ? System.nanoTime() : before.sinceNanos()));
        while (total > limit.getAsLong()) {
            evict.accept(takeOldest());
        }
    }

    /** Returns whether it held any. */
    public boolean release(T client) {
        Held held = oldestFirst.remove(client);
        total -= held == null ? 0 : held.amount();
        return held != null;
    }

    public boolean isEmpty() {
        return oldestFirst.isEmpty();
    }

    /** Releases those that began to hold before this {@link System#nanoTime}, and hands each to {@code late}. */
    public void expire(long nanos, Consumer<T> late) {
        while (!isEmpty() && oldestFirst.values().iterator().next().sinceNanos() - nanos < 0) {
            late.accept(takeOldest());
        }
    }

    private T takeOldest() {
        T oldest = oldestFirst.keySet().iterator().next();
        release(oldest);
        return oldest;
    }
}
