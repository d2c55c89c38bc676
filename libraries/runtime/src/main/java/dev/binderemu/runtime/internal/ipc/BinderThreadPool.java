package dev.binderemu.runtime.internal.ipc;

import android.os.SystemClock;
import android.util.Log;
import dev.binderemu.runtime.Binding;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** The threads that serve one session: a main one, and those that the driver asks for. */
public final class BinderThreadPool {
    private static final long STARVATION_MILLIS = 100;
    private static final long FIRST_RETRY_MILLIS = 50;
    private static final long LAST_RETRY_MILLIS = 5_000;
    private static final long NOT_FULL = Long.MIN_VALUE;

    private final DriverSession session;
    private final int maxSpawned;
    private final AtomicBoolean started = new AtomicBoolean();
    private final AtomicInteger busy = new AtomicInteger();
    private final AtomicLong fullSince = new AtomicLong(NOT_FULL);

    BinderThreadPool(DriverSession session, int maxSpawned) {
        this.session = session;
        this.maxSpawned = maxSpawned;
    }

    public void start() {
        if (!started.get() && !started.getAndSet(true)) {
            spawn(true);
        }
    }

    /** A Java process on Android always has a pool. One that allows no spawned threads chooses its own. */
    void startIfAllowed() {
        if (maxSpawned > 0) {
            start();
        }
    }

    /** Serves on the current thread until the session ends. */
    public void join() {
        startIfAllowed();
        serve(true);
    }

    void spawn(boolean main) {
        session.threads().startPoolThread(session.pid(), () -> serveOnceAdmitted(main));
    }

    /** Nobody asks for this thread a second time, so if it gave up, the calls that wait for it would never end. */
    private void serveOnceAdmitted(boolean main) {
        for (long pause = FIRST_RETRY_MILLIS; session.isOpen(); pause = Math.min(2 * pause, LAST_RETRY_MILLIS)) {
            serve(main);
            if (session.isOpen()) {
                SystemClock.sleep(pause);
            }
        }
    }

    private void serve(boolean main) {
        Binding binding = session.owner().enterProcess();
        try (binding) {
            session.thread().joinThreadPool(main);
        } catch (IOException e) {
            if (session.isOpen() && !session.isReleased()) {
                Log.e("IPCThreadState", Thread.currentThread().getName() + " cannot serve: " + e.getMessage());
            }
        } finally {
            session.detach(Thread.currentThread());
        }
    }

    public int busyThreads() {
        return busy.get();
    }

    void beginWork() {
        if (busy.incrementAndGet() >= maxSpawned && fullSince.get() == NOT_FULL) {
            fullSince.compareAndSet(NOT_FULL, System.nanoTime());
        }
    }

    void endWork() {
        if (busy.decrementAndGet() < maxSpawned && fullSince.get() != NOT_FULL) {
            long since = fullSince.getAndSet(NOT_FULL);
            long millis = since == NOT_FULL ? 0 : TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - since);
            if (millis > STARVATION_MILLIS) {
                Log.e(
                        "IPCThreadState",
                        "binder thread pool (" + maxSpawned + " threads) starved for " + millis + " ms");
            }
        }
    }
}
