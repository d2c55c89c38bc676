package dev.binderemu.runtime.internal.ipc;

import android.util.Log;
import java.lang.ref.PhantomReference;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The JVM's one thread for what C++ does in destructors: it releases collected proxies, hangs up for threads that
 * have ended, and frees the last reply of a thread that has stopped calling. It runs no user code.
 */
final class Housekeeper implements Runnable {
    static final Housekeeper INSTANCE = new Housekeeper();

    /** Java does not say when a thread ends, so the housekeeper looks. */
    private static final long ROUND_MILLIS = 500;

    private static final int PROXIES_PER_BATCH = 1000;

    private final ReferenceQueue<Object> queue = new ReferenceQueue<>();
    private final Set<Session> sessions = ConcurrentHashMap.newKeySet();
    private final Set<DeferredFree> deferred = ConcurrentHashMap.newKeySet();
    private long lastRound = System.nanoTime();

    static {
        Thread thread = new Thread(null, INSTANCE, "binder-housekeeper", 0, false);
        thread.setDaemon(true);
        thread.setContextClassLoader(null);
        thread.start();
    }

    private Housekeeper() {}

    ReferenceQueue<Object> queue() {
        return queue;
    }

    void add(Session session) {
        sessions.add(session);
        wake();
    }

    void remove(Session session) {
        sessions.remove(session);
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
        while (true) {
            try {
                releaseCollected(queue.remove(waitMillis()));
                for (DeferredFree free : deferred) {
                    free.freeIfIdle();
                }
                detachEndedThreads();
            } catch (InterruptedException | RuntimeException | OutOfMemoryError e) {
                Log.w("ProcessState", "Housekeeping carries on after " + e);
            }
        }
    }

    /** Zero is for ever. */
    private long waitMillis() {
        if (!deferred.isEmpty()) {
            return DeferredFree.PAUSE_MILLIS;
        }
        return sessions.isEmpty() ? 0 : ROUND_MILLIS;
    }

    private void releaseCollected(@Nullable Reference<?> first) {
        if (first == null) {
            return;
        }
        Map<Handles, List<Handles.Collected>> byTable = new HashMap<>();
        int count = 0;
        for (Reference<?> next = first; next != null; next = ++count < PROXIES_PER_BATCH ? queue.poll() : null) {
            if (next instanceof Handles.Collected proxy) {
                byTable.computeIfAbsent(proxy.handle.session().handles(), table -> new ArrayList<>())
                        .add(proxy);
            }
        }
        for (Map.Entry<Handles, List<Handles.Collected>> batch : byTable.entrySet()) {
            batch.getKey().collected(batch.getValue());
        }
    }

    private void detachEndedThreads() {
        long now = System.nanoTime();
        if (now - lastRound >= TimeUnit.MILLISECONDS.toNanos(ROUND_MILLIS)) {
            lastRound = now;
            for (Session session : sessions) {
                session.detachEndedThreads();
            }
        }
    }
}
