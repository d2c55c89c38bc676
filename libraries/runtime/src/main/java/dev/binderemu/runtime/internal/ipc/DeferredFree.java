package dev.binderemu.runtime.internal.ipc;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Lets the {@code BC_FREE_BUFFER} for a small reply ride with its thread's next call.
 *
 * <p>libbinder sends it at once from a thread outside the pool, which here would double the trips to the driver. So
 * a thread that is calling in a loop keeps one back, and the release thread sends it if the loop stops. Any other thread
 * frees its buffers exactly when Android would.
 */
final class DeferredFree {
    /** A longer gap between two replies ends a loop. */
    static final long PAUSE_MILLIS = 10;

    static final int MAX_BYTES = 1024;
    static final long NONE = 0;

    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS);
    private static final int CALLS_THAT_MAKE_A_LOOP = 32;

    private final DriverSession session;
    private final AtomicLong address = new AtomicLong(NONE);
    private final AtomicLong lastOffer = new AtomicLong(System.nanoTime());
    private volatile boolean watched;
    private int streak;

    DeferredFree(DriverSession session) {
        this.session = session;
    }

    /** Returns whether the buffer was kept back. Only the owning thread calls this. */
    boolean offer(long buffer) {
        long now = System.nanoTime();
        streak = now - lastOffer.getPlain() < PAUSE_NANOS ? Math.min(streak + 1, CALLS_THAT_MAKE_A_LOOP) : 0;
        lastOffer.setOpaque(now);
        if (streak < CALLS_THAT_MAKE_A_LOOP || !address.compareAndSet(NONE, buffer)) {
            return false;
        }
        if (!watched) {
            watched = true;
            session.releaseThread().watch(this);
        }
        return true;
    }

    /** The buffer that was kept back, which the caller must now free, or {@link #NONE}. */
    long take() {
        return address.get() == NONE ? NONE : address.getAndSet(NONE);
    }

    /** The watch ends before the buffer is taken, so one that is offered meanwhile is taken or watched anew. */
    void freeIfIdle() {
        if (System.nanoTime() - lastOffer.getOpaque() >= PAUSE_NANOS) {
            session.releaseThread().unwatch(this);
            watched = false;
            long buffer = take();
            if (buffer != NONE) {
                new ReceivedBuffer(session, buffer, false).run();
            }
        }
    }
}
