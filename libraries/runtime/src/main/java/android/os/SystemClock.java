package android.os;

import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;

/** Clocks that never go back. They are the host's monotonic clock, so on Linux all processes agree on them. */
public final class SystemClock {
    private SystemClock() {}

    public static long uptimeMillis() {
        return TimeUnit.NANOSECONDS.toMillis(uptimeNanos());
    }

    public static long uptimeNanos() {
        return System.nanoTime();
    }

    public static long elapsedRealtime() {
        return uptimeMillis();
    }

    public static long elapsedRealtimeNanos() {
        return uptimeNanos();
    }

    public static long currentThreadTimeMillis() {
        return TimeUnit.NANOSECONDS.toMillis(ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime());
    }

    /** Sleeps the whole time. An interrupt is kept for later. */
    public static void sleep(long millis) {
        long start = uptimeMillis();
        boolean interrupted = false;
        long left = millis;
        do {
            try {
                Thread.sleep(left);
            } catch (InterruptedException e) {
                interrupted = true;
            }
            left = millis - (uptimeMillis() - start);
        } while (left > 0);
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
