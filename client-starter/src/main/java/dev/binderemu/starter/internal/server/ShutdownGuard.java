package dev.binderemu.starter.internal.server;

import android.os.Binder;

/** Turns new calls away while the application shuts down. */
public final class ShutdownGuard {
    private enum State {
        OPEN,
        DRAINING,
        CLOSED
    }

    private final ThreadLocal<Boolean> inside = ThreadLocal.withInitial(() -> false);
    private volatile State state = State.OPEN;

    public void open() {
        state = State.OPEN;
    }

    /** One-way calls still run, because their senders were told that they had been accepted. */
    public void drain() {
        state = State.DRAINING;
    }

    public void close() {
        state = State.CLOSED;
    }

    /**
     * Always lets in a call that is nested in a running one, or that the application makes to itself.
     *
     * @return what to give {@link #leave}
     */
    boolean enter(String service, boolean oneWay) {
        boolean nested = inside.get();
        boolean shut = state == State.CLOSED || (state == State.DRAINING && !oneWay);
        if (shut && !nested && Binder.isDirectlyHandlingTransaction()) {
            throw new IllegalStateException("The service " + service + " is shutting down, and did not run the call");
        }
        inside.set(true);
        return nested;
    }

    void leave(boolean nested) {
        inside.set(nested);
    }
}
