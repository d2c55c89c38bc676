package dev.binderemu.protocol.internal.transport;

/**
 * Decides how long one thread looks for its next frame before it blocks.
 *
 * <p>Waking a blocked thread costs more than a whole call, so a short spin pays when answers come quickly. It yields
 * while it spins, since the peer may need this very core. A thread whose spins keep ending in vain skips more and
 * more of them.
 *
 * <p>A yield to a busy stranger, such as a compiler, loses the core for a whole time slice, where a blocked thread
 * would be woken at once. After such a yield the thread does not spin for a while, and for longer each time.
 */
public final class Spinner {
    private static final long SPIN_NANOS = Long.getLong("binder.spin-micros", 100) * 1000;
    private static final int MAX_SKIPS = 64;

    private static final long LOST_SLICE_NANOS = 600_000;
    private static final long MIN_REST_NANOS = 1_000_000;
    private static final long MAX_REST_NANOS = 256_000_000;

    private long deadline;
    private long restNanos = MIN_REST_NANOS;
    private long restEnds = System.nanoTime();
    private int skips;
    private int penalty;

    /** Starts a wait. */
    public void begin() {
        long now = System.nanoTime();
        deadline = skips > 0 || now - restEnds < 0 ? now : now + SPIN_NANOS;
    }

    /** Gives way once, or returns false when it is time to block. */
    public boolean spin() {
        long before = System.nanoTime();
        if (before - deadline >= 0) {
            return false;
        }
        Thread.yield();
        long after = System.nanoTime();
        if (after - before > LOST_SLICE_NANOS) {
            boolean soonAgain = before - restEnds < 4 * MIN_REST_NANOS;
            restNanos = soonAgain ? Math.min(restNanos * 4, MAX_REST_NANOS) : MIN_REST_NANOS;
            restEnds = after + restNanos;
        }
        return true;
    }

    /** The frame came during the spin. */
    public void hit() {
        penalty = 0;
        skips = 0;
    }

    /** The thread had to block. */
    public void missed() {
        if (skips > 0) {
            skips--;
        } else {
            skips = penalty / 4;
            penalty = Math.min(penalty * 2 + 1, MAX_SKIPS * 4);
        }
    }
}
