package dev.binderemu.robolectric.internal.sandbox;

import android.os.Looper;
import dev.binderemu.robolectric.internal.bridge.TestDevice;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.shadows.ShadowLooper;
import org.robolectric.shadows.ShadowPausedLooper;

/** Runs Robolectric's main looper for a thread that waits for other processes. */
public final class MainLooper {
    private static final Duration LIMIT = Duration.ofMinutes(1);
    private static final long PAUSE_MILLIS = 2;

    private MainLooper() {}

    /** Only the thread that owns the looper runs it. Any other leaves that to the owner. */
    static void runPending() {
        if (Looper.getMainLooper().isCurrentThread()) {
            Shadow.<ShadowLooper>extract(Looper.getMainLooper()).idle();
        }
    }

    static void awaitWork(long millis) {
        Looper main = Looper.getMainLooper();
        if (main.isCurrentThread() && Shadow.<Object>extract(main) instanceof ShadowPausedLooper paused) {
            paused.poll(millis);
        } else {
            LockSupport.parkNanos(Duration.ofMillis(millis).toNanos());
        }
    }

    /** The time that the device spends on starting a JVM does not count. {@code failure} has no full stop. */
    public static void runUntil(BooleanSupplier condition, String failure) {
        TestDevice device = SandboxState.testDevice();
        long start = System.nanoTime();
        for (runPending(); !condition.getAsBoolean(); runPending()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new AssertionError(failure + " before the test was interrupted.");
            } else if (device.isLaunching()) {
                start = System.nanoTime();
            } else if (System.nanoTime() - start > LIMIT.toNanos()) {
                throw new AssertionError(failure + " within " + LIMIT.toSeconds() + " s.");
            }
            LockSupport.parkNanos(Duration.ofMillis(PAUSE_MILLIS).toNanos());
        }
    }
}
