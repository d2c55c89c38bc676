package dev.binderemu.runtime.internal.ipc;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;

/**
 * Paces a burst of new threads, each of which needs a connection, so that it stays within the driver's limits.
 *
 * <p>A few threads connect at a time. While very many are connected, new ones wait for those to end. Those may in
 * turn be waiting for a new thread, or never end, so no wait here outlasts a standstill.
 */
final class AttachQueue {
    private static final int CONNECTING = 32;
    private static final int USUALLY_CONNECTED = 1536;
    /** How many more may be connected after each standstill. */
    private static final int GROWTH = 256;

    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(5);
    private static final long STANDSTILL_NANOS = TimeUnit.MILLISECONDS.toNanos(250);
    /** On Java 21, pinned virtual threads that wait for a turn can keep those that have one from running. */
    private static final long TURN_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final IntSupplier connected;
    private final Runnable detachEndedThreads;
    private final Semaphore turns = new Semaphore(CONNECTING, true);
    private final AtomicLong sweptNanos = new AtomicLong(System.nanoTime());
    private final AtomicLong movedNanos = new AtomicLong(System.nanoTime());
    private volatile int allowed = USUALLY_CONNECTED;

    AttachQueue(IntSupplier connected, Runnable detachEndedThreads) {
        this.connected = connected;
        this.detachEndedThreads = detachEndedThreads;
    }

    /** Waits until the current thread may connect, and returns what to give {@link #leave}. An interrupt is kept. */
    boolean enter() {
        boolean interrupted = false;
        boolean hasTurn = false;
        long arrived = System.nanoTime();
        while (!hasTurn && (since(arrived) < TURN_NANOS || since(movedNanos.get()) < TURN_NANOS)) {
            try {
                hasTurn = turns.tryAcquire(TURN_NANOS, TimeUnit.NANOSECONDS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (connected.getAsInt() < USUALLY_CONNECTED) {
            allowed = USUALLY_CONNECTED;
        }
        while (connected.getAsInt() >= allowed) {
            interrupted |= Thread.interrupted();
            LockSupport.parkNanos(POLL_NANOS);
            if (isDue(sweptNanos, POLL_NANOS)) {
                detachEndedThreads.run();
            }
            if (isDue(movedNanos, STANDSTILL_NANOS)) {
                allowed = connected.getAsInt() + GROWTH;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return hasTurn;
    }

    void leave(boolean hadTurn) {
        movedNanos.set(System.nanoTime());
        if (hadTurn) {
            turns.release();
        }
    }

    /** True for one of the threads that ask, once in each period. */
    private static boolean isDue(AtomicLong last, long periodNanos) {
        long then = last.get();
        return since(then) >= periodNanos && last.compareAndSet(then, System.nanoTime());
    }

    private static long since(long nanos) {
        return System.nanoTime() - nanos;
    }
}
