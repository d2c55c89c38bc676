package dev.binderemu.cli.internal.device;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Waiting for another process, which sends no signal. */
public final class Polling {
    private static final Duration INTERVAL = Duration.ofMillis(25);

    /** What is waited for. */
    public interface Condition {
        boolean holds() throws IOException;
    }

    private Polling() {}

    /** Whether the condition came to hold in time. */
    public static boolean until(Duration patience, Condition condition) throws IOException {
        long start = System.nanoTime();
        while (!condition.holds()) {
            if (System.nanoTime() - start > patience.toNanos()) {
                return false;
            }
            LockSupport.parkNanos(INTERVAL.toNanos());
        }
        return true;
    }
}
