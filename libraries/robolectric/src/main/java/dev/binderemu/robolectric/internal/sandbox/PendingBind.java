package dev.binderemu.robolectric.internal.sandbox;

import android.os.Handler;
import android.os.Looper;
import dev.binderemu.robolectric.internal.bridge.TestDevice;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * Keeps the test's main looper from being idle while a bind is unanswered. Robolectric's tests are used to having their
 * connection after one {@code idle()}, and a real process takes a while to answer.
 */
final class PendingBind implements Runnable {
    /** A service that crashes or is frozen never answers. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Handler handler = new Handler(Looper.getMainLooper());
    private final TestDevice device;
    private final BooleanSupplier settled;
    private long start = System.nanoTime();

    private PendingBind(TestDevice device, BooleanSupplier settled) {
        this.device = device;
        this.settled = settled;
    }

    static void watch(TestDevice device, BooleanSupplier settled) {
        PendingBind pending = new PendingBind(device, settled);
        pending.handler.post(pending);
    }

    @Override
    public void run() {
        if (device.isLaunching()) {
            start = System.nanoTime();
        }
        if (!settled.getAsBoolean()
                && !Thread.currentThread().isInterrupted()
                && System.nanoTime() - start < PATIENCE.toNanos()) {
            LockSupport.parkNanos(Duration.ofMillis(1).toNanos());
            handler.post(this);
        }
    }
}
