package dev.binderemu.driver.internal.shm;

import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Where any thread that has met one of the {@link BusErrors} asks the poller to find whose file is damaged. */
final class Inspection {
    private final AtomicBoolean requested = new AtomicBoolean();
    private volatile @Nullable Thread poller;
    private volatile Runnable wakePoller = () -> {};

    void doneBy(Thread thread, Runnable wake) {
        poller = thread;
        wakePoller = wake;
    }

    /** The poller surfaces its errors once for each request. Other threads are not on the fast path. */
    void afterAccess() {
        if (Thread.currentThread() != poller) {
            BusErrors.surface();
        }
    }

    /** Asks for an inspection if this thread has an error coming, and returns whether it had. */
    boolean catchUp() {
        try {
            BusErrors.surface();
            return false;
        } catch (InternalError e) {
            request();
            return true;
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
