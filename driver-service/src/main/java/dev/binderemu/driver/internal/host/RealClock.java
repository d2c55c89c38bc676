package dev.binderemu.driver.internal.host;

import dev.binderemu.driver.internal.core.port.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** The machine's time. It has a thread only while there are timers. */
final class RealClock implements Clock {
    private static final long TO_EPOCH =
            Duration.between(Instant.EPOCH, Instant.now()).toNanos() - System.nanoTime();

    private final ScheduledThreadPoolExecutor timers = new ScheduledThreadPoolExecutor(1, RealClock::daemon);
    private final Executor entry;

    RealClock(Executor entry) {
        this.entry = entry;
        timers.setRemoveOnCancelPolicy(true);
        timers.setKeepAliveTime(1, TimeUnit.SECONDS);
        timers.allowCoreThreadTimeOut(true);
    }

    @Override
    public long nanos() {
        return System.nanoTime() + TO_EPOCH;
    }

    @Override
    public Runnable schedule(long delayMillis, Runnable action) {
        // A timer may already be waiting to enter when it is cancelled, so it looks again inside.
        AtomicBoolean cancelled = new AtomicBoolean();
        Runnable unlessCancelled = () -> {
            if (!cancelled.get()) {
                action.run();
            }
        };
        Future<?> timer = timers.schedule(() -> entry.execute(unlessCancelled), delayMillis, TimeUnit.MILLISECONDS);
        return () -> {
            cancelled.set(true);
            timer.cancel(false);
        };
    }

    void close() {
        timers.shutdownNow();
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "binder-driver-timer");
        thread.setDaemon(true);
        return thread;
    }
}
