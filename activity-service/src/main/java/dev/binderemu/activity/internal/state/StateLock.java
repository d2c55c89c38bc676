package dev.binderemu.activity.internal.state;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The one lock on the activity manager's state, and the timers that run under it. Whoever holds it makes only one-way
 * calls, so no app can hold it up. Starting and killing processes happen in the background, without it.
 */
public final class StateLock implements AutoCloseable {
    private static final Logger log = LoggerFactory.getLogger(StateLock.class);

    private final ScheduledThreadPoolExecutor timers = new ScheduledThreadPoolExecutor(1, daemons("activity-timer"));
    private final ExecutorService background = Executors.newCachedThreadPool(daemons("activity-background"));

    public StateLock() {
        timers.setRemoveOnCancelPolicy(true);
        timers.setRejectedExecutionHandler(new ThreadPoolExecutor.DiscardPolicy());
    }

    /** They inherit no thread-locals, and so belong to no process of the device. */
    public static ThreadFactory daemons(String name) {
        return task -> {
            Thread thread = new Thread(null, task, name, 0, false);
            thread.setDaemon(true);
            return thread;
        };
    }

    public synchronized void run(Runnable action) {
        action.run();
    }

    public synchronized <T extends @Nullable Object> T call(Supplier<T> action) {
        return action.get();
    }

    /** Runs an action under the lock, once the delay has passed. */
    public Timer after(Duration delay, Runnable action) {
        return new Timer(delay, action);
    }

    /** Runs slow work without the lock. After {@link #close} it runs on the calling thread. */
    public CompletableFuture<?> inBackground(Runnable work) {
        try {
            return CompletableFuture.runAsync(() -> logFailure(work), background);
        } catch (RejectedExecutionException closed) {
            logFailure(work);
            return CompletableFuture.completedFuture(true);
        }
    }

    private static void logFailure(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException e) {
            log.error("The activity manager failed in the background", e);
        }
    }

    @Override
    public void close() {
        timers.shutdownNow();
        background.shutdown();
    }

    /** One that is cancelled under the lock never fires, even if it is already waiting for the lock. */
    public final class Timer {
        private final long dueNanos;
        private final Future<?> scheduled;
        private boolean cancelled;

        private Timer(Duration delay, Runnable action) {
            Runnable unlessCancelled = () -> {
                if (!cancelled) {
                    logFailure(action);
                }
            };
            dueNanos = System.nanoTime() + delay.toNanos();
            scheduled = timers.schedule(() -> run(unlessCancelled), delay.toNanos(), TimeUnit.NANOSECONDS);
        }

        public Duration remaining() {
            return Duration.ofNanos(Math.max(0, dueNanos - System.nanoTime()));
        }

        public void cancel() {
            cancelled = true;
            scheduled.cancel(false);
        }
    }
}
