package dev.binderemu.driver.internal.shm;

import java.util.concurrent.atomic.AtomicBoolean;

/** Where any thread that has met one of the {@link BusErrors} asks the poller to find whose file is damaged. */
final class DamageCheck {
    private final AtomicBoolean requested = new AtomicBoolean();
    private volatile Runnable wakePoller = () -> {};

    void wakeWith(Runnable wake) {
        wakePoller = wake;
    }

    /** Asks for a check if this thread has an error coming. */
    void catchUp() {
        try {
            BusErrors.surface();
        } catch (InternalError e) {
            request();
        }
    }

    void request() {
        requested.set(true);
        wakePoller.run();
    }

    boolean takeRequest() {
        return requested.get() && requested.getAndSet(false);
    }
}
