package dev.binderemu.runtime.internal.ipc;

import android.util.Log;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** What the threads of one process share over all of its contexts: their numbering, their limit and the freezer. */
public final class ProcessThreads {
    private final int maxSpawned;
    private final ThreadTable table = new ThreadTable();
    private final AtomicInteger poolNames = new AtomicInteger();
    private final Set<Thread> pooled = ConcurrentHashMap.newKeySet();
    private volatile boolean frozen;

    public ProcessThreads(int maxSpawned) {
        this.maxSpawned = maxSpawned;
    }

    int maxSpawned() {
        return maxSpawned;
    }

    /**
     * The current thread's id, the same in every context. No two threads ever have the same, because the driver may
     * not yet have seen the earlier one's connection end.
     */
    public int tid(int pid) {
        return table.tid(table.current(), pid);
    }

    public ThreadTable table() {
        return table;
    }

    void startPoolThread(int pid, Runnable body) {
        String number = Integer.toHexString(poolNames.incrementAndGet()).toUpperCase(Locale.ROOT);
        Thread thread = new Thread(null, null, "Binder:" + pid + "_" + number, 0, false) {
            @Override
            public void run() {
                try {
                    body.run();
                } finally {
                    pooled.remove(this);
                }
            }
        };
        thread.setDaemon(true);
        pooled.add(thread);
        try {
            thread.start();
        } catch (OutOfMemoryError e) {
            pooled.remove(thread);
            Log.e("ProcessState", "The pool does without " + thread.getName() + ": " + e.getMessage());
        }
    }

    boolean isPooled(Thread thread) {
        return pooled.contains(thread);
    }

    /** The nearest that a simulated process comes to killing the threads that are inside its code. */
    public void interruptPools() {
        for (Thread thread : pooled) {
            if (thread != Thread.currentThread()) {
                thread.interrupt();
            }
        }
    }

    public synchronized void setFrozen(boolean value) {
        frozen = value;
        notifyAll();
    }

    /** Returns when the process is not frozen. An interrupt is kept for later. */
    void awaitThaw() {
        if (frozen) {
            sleepWhileFrozen();
        }
    }

    private synchronized void sleepWhileFrozen() {
        boolean interrupted = false;
        while (frozen) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
