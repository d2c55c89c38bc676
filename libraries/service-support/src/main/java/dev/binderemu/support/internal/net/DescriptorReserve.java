package dev.binderemu.support.internal.net;

import com.sun.management.UnixOperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;

/**
 * Keeps clients from using up this JVM's descriptors. With none left, a service could not even accept a connection to
 * say so. While a quarter of them are spare, anyone may have more. Then each gets a share of the rest.
 */
public final class DescriptorReserve {
    /** For the JVM itself, and for the connections that are being refused. */
    private static final int RESERVE = 64;

    private static final int SHARES = 8;
    private static final long STALE_NANOS = Duration.ofMillis(250).toNanos();

    private static long limit = Long.MAX_VALUE;
    private static long spare = Long.MAX_VALUE;
    private static long opensUntilCount;
    private static long countedNanos;

    private DescriptorReserve() {}

    /** A client has made the JVM open one. Counting them all is slow, so it is done more often as they run short. */
    public static synchronized void opened() {
        spare--;
        if (--opensUntilCount < 0 || System.nanoTime() - countedNanos > STALE_NANOS) {
            count();
            opensUntilCount = spare / SHARES;
            countedNanos = System.nanoTime();
        }
    }

    private static void count() {
        if (ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean unix
                && unix.getMaxFileDescriptorCount() > 0) {
            limit = unix.getMaxFileDescriptorCount();
            try {
                spare = limit - RESERVE - unix.getOpenFileDescriptorCount();
            } catch (InternalError noneLeftToCountWith) {
                spare = 0;
            }
        }
    }

    /** How many one client may hold now. */
    public static synchronized long share() {
        return spare >= limit / 4 ? Long.MAX_VALUE : Math.max(0, spare / SHARES);
    }

    /** What a client that has its share is told. */
    public static synchronized String refusal() {
        return "the service is running out of its " + limit + " descriptors (ulimit -n)";
    }
}
