package dev.binderemu.driver.internal.host;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Something that an honest client holds only for a moment, such as half a frame. When there is too much of it, the
 * client that has held some for longest is put out, so those that stall cannot keep others waiting. Not thread-safe.
 */
public final class Backlog<T> {
    private final long limit;
    private final Consumer<T> putOut;
    private final Map<T, Holding> oldestFirst = new LinkedHashMap<>();
    private long total;

    private record Holding(long amount, long sinceNanos) {}

    public Backlog(long limit, Consumer<T> putOut) {
        this.limit = limit;
        this.putOut = putOut;
    }

    /** Says how much a client holds now. */
    public void hold(T client, long amount) {
        Holding before = oldestFirst.get(client);
        total += amount - (before == null ? 0 : before.amount());
        oldestFirst.put(client, new Holding(amount, before == null ? System.nanoTime() : before.sinceNanos()));
        while (total > limit) {
            putOut.accept(takeOldest());
        }
    }

    /** Returns whether it held any. */
    public boolean release(T client) {
        Holding held = oldestFirst.remove(client);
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
