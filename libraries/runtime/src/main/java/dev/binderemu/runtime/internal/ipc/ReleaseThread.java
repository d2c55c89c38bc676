package dev.binderemu.runtime.internal.ipc;

import android.util.Log;
import java.lang.ref.PhantomReference;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * A thread for what C++ does in destructors: it releases collected proxies, hangs up for threads that have ended, and
 * frees the last reply of a thread that has stopped calling. It runs no user code.
 *
 * <p>It waits for the driver's answers, so a JVM has one for each driver in use. A stopped driver holds up no other.
 */
final class ReleaseThread implements Runnable {
    /** Java does not say when a thread ends, so the release thread looks. */
    private static final long ROUND_MILLIS = 500;

    private static final Map<InetSocketAddress, ReleaseThread> BY_DRIVER = new HashMap<>();

    private final InetSocketAddress driver;
    private final ReferenceQueue<Object> queue = new ReferenceQueue<>();
    private final Set<DriverSession> sessions = ConcurrentHashMap.newKeySet();
    private final Set<DriverSession> due = ConcurrentHashMap.newKeySet();
    private final Set<DeferredFree> deferred = ConcurrentHashMap.newKeySet();
    private long lastRound = System.nanoTime();
    /** Changed under the lock of {@link #BY_DRIVER}. The thread ends when it is 0. */
    private volatile int employers = 1;

    private ReleaseThread(InetSocketAddress driver) {
        this.driver = driver;
    }

    /** The caller goes on to {@link #add} a session, and in the end to {@link #dismiss} the release thread. */
    static ReleaseThread hire(InetSocketAddress driver) {
        synchronized (BY_DRIVER) {
            ReleaseThread known = BY_DRIVER.get(driver);
            if (known != null) {
                known.employers = known.employers + 1;
                return known;
            }
            ReleaseThread created = new ReleaseThread(driver);
            Thread thread = new Thread(null, created, "binder-release", 0, false);
            thread.setDaemon(true);
            thread.setContextClassLoader(null);
            thread.start();
            BY_DRIVER.put(driver, created);
            return created;
        }
    }

    void add(DriverSession session) {
        sessions.add(session);
    }

    void dismiss(DriverSession session) {
        sessions.remove(session);
        synchronized (BY_DRIVER) {
            employers = employers - 1;
            if (employers == 0) {
                BY_DRIVER.remove(driver);
                wake();
            }
        }
    }

    ReferenceQueue<Object> queue() {
        return queue;
    }

    /** Has the session's {@link PendingReleases} done now, and not in the next round. */
    void hurry(DriverSession session) {
        due.add(session);
        wake();
    }

    void watch(DeferredFree free) {
        deferred.add(free);
        wake();
    }

    void unwatch(DeferredFree free) {
        deferred.remove(free);
    }

    private void wake() {
        new PhantomReference<>(null, queue).enqueue();
    }

    @Override
    public void run() {
        while (employers > 0) {
            try {
                awaitCollected();
                for (DriverSession session : due) {
                    due.remove(session);
                    session.pendingReleases().run();
                }
                for (DeferredFree free : deferred) {
                    free.freeIfIdle();
                }
                makeRound();
            } catch (InterruptedException | RuntimeException | OutOfMemoryError e) {
                Log.w("ProcessState", "Housekeeping carries on after " + e);
            }
        }
    }

    private void awaitCollected() throws InterruptedException {
        long millis = deferred.isEmpty() ? ROUND_MILLIS : DeferredFree.PAUSE_MILLIS;
        for (Reference<?> next = queue.remove(millis); next != null; next = queue.poll()) {
            if (next instanceof HandleTable.Collected proxy) {
                proxy.handle.session().pendingReleases().addProxy(proxy);
                due.add(proxy.handle.session());
            }
        }
    }

    private void makeRound() {
        long now = System.nanoTime();
        if (now - lastRound >= TimeUnit.MILLISECONDS.toNanos(ROUND_MILLIS)) {
            lastRound = now;
            for (DriverSession session : sessions) {
                session.detachEndedThreads();
                session.pendingReleases().run();
            }
        }
    }
}
