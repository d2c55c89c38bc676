package dev.binderemu.driverclient.internal.transport;

/**
 * Decides how long one thread looks for its next frame before it blocks.
 *
 * <p>Waking a blocked thread costs more than a whole call, so a short spin pays when answers come quickly. It yields
 * while it spins, since the peer may need this very core. A thread whose spins keep ending in vain skips more and
 * more of them.
 */
public final class SpinStrategy {
    private static final long SPIN_NANOS = Long.getLong("binder.spin-micros", 100) * 1000;
    private static final int MAX_SKIPS = 64;

    private long deadline;
    private int skips;
    private int penalty;

    /** Starts a wait. */
    public void begin() {
        deadline = skips > 0 ? System.nanoTime() : System.nanoTime() + SPIN_NANOS;
    }

    /** Gives way once, or returns false when it is time to block. */
    public boolean spin() {
        if (System.nanoTime() - deadline >= 0) {
            return false;
        }
        Thread.yield();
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
