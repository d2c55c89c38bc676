package dev.binderemu.testkit.internal;

import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Waits for a condition, long enough for a busy machine. */
public final class Wait {
    private static final Duration LIMIT = Duration.ofMinutes(1);
    private static final int LONGEST_PAUSE_MILLIS = 20;

    private Wait() {}

    /** The first result of {@code probe} that is not null. {@code failure} is a sentence without its full stop. */
    public static <T> T forValue(Supplier<@Nullable T> probe, Supplier<String> failure) {
        long start = System.nanoTime();
        for (int pause = 1; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
            T value = probe.get();
            if (value != null) {
                return value;
            }
            if (System.nanoTime() - start > LIMIT.toNanos()) {
                throw new AssertionError(failure.get() + " within " + LIMIT.toSeconds() + " s.");
            }
            pause(pause, failure);
        }
    }

    public static void pause(long millis, Supplier<String> failure) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError(failure.get() + " before the test was interrupted.", e);
        }
    }
}
