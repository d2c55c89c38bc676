package android.os;

import java.lang.management.ManagementFactory;
import java.time.Clock;
import java.time.DateTimeException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.NonNull;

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

    /** The host's clock, which is as near to the network's time as the emulator has. */
    public static @NonNull Clock currentNetworkTimeClock() {
        return Clock.systemUTC();
    }

    /** Always throws, as on a device that has never had a fix. */
    public static @NonNull Clock currentGnssTimeClock() {
        throw new DateTimeException("Gnss based time is not available.");
    }

    /** Returns false, as for an app that may not set the time. */
    public static boolean setCurrentTimeMillis(long millis) {
        return false;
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
