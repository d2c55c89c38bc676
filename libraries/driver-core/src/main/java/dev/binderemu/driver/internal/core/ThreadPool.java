package dev.binderemu.driver.internal.core;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A process's idle threads, and the count by which the driver asks it for more. */
final class ThreadPool {
    /** The thread that went to sleep last is first, as its caches are warmest. */
    private final Deque<BinderThread> idle = new ArrayDeque<>();

    private int maxThreads;
    private boolean spawnRequested;
    private int spawned;

    void addIdle(BinderThread thread) {
        idle.push(thread);
    }

    void removeIdle(BinderThread thread) {
        idle.remove(thread);
    }

    @Nullable
    BinderThread takeIdle() {
        return idle.poll();
    }

    void wakeOne() {
        BinderThread thread = takeIdle();
        if (thread != null) {
            thread.wake();
        }
    }

    /** Whether to send {@code BR_SPAWN_LOOPER} now. Only one request is open at a time. */
    boolean requestSpawn() {
        if (spawnRequested || !idle.isEmpty() || Integer.compareUnsigned(spawned, maxThreads) >= 0) {
            return false;
        }
        spawnRequested = true;
        return true;
    }

    /** Counts a thread that says it was spawned, unless none was asked for. Its exit never frees its place. */
    boolean acceptSpawned() {
        if (!spawnRequested) {
            return false;
        }
        spawnRequested = false;
        spawned++;
        return true;
    }

    void setMaxThreads(int max) {
        maxThreads = max;
    }

    int maxThreads() {
        return maxThreads;
    }

    int requested() {
        return spawnRequested ? 1 : 0;
    }

    int spawned() {
        return spawned;
    }

    int idleCount() {
        return idle.size();
    }
}
