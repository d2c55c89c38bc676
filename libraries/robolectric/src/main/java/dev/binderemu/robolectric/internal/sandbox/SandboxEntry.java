package dev.binderemu.robolectric.internal.sandbox;

import static java.util.Objects.requireNonNull;

import dev.binderemu.robolectric.internal.bridge.AppProcess;
import dev.binderemu.robolectric.internal.bridge.NativeRuntime;
import dev.binderemu.robolectric.internal.bridge.SandboxControl;
import dev.binderemu.robolectric.internal.bridge.TestDevice;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.shadows.ShadowLog;
import org.robolectric.shadows.ShadowProcess;
import org.robolectric.shadows.ShadowSystemClock;

/** The one class that a runner names in its sandbox. */
public final class SandboxEntry implements SandboxControl {
    private static final long TICK_MILLIS = 5;

    @Override
    public void install(NativeRuntime runtime) {
        SandboxState.install(runtime);
    }

    @Override
    public void enterTest(TestDevice device, String packageName) {
        enter(new SandboxApp(device.mainProcess(), device, packageName, SandboxEntry.class.getClassLoader(), null));
    }

    @Override
    public void enterRemote(
            @Nullable AppProcess process, String packageName, ClassLoader appLoader, @Nullable Path storage) {
        enter(new SandboxApp(process, null, packageName, appLoader, storage));
        // No test can ask this JVM's ShadowLog, so the log goes where a failed test's report finds it.
        ShadowLog.stream = process == null ? null : System.err;
    }

    private static void enter(SandboxApp app) {
        SandboxState.setApp(app);
        AppProcess process = app.process();
        if (process != null) {
            ShadowProcess.setPid(process.pid());
            ShadowProcess.setUid(process.uid());
            ShadowProcess.setProcessName(process.name());
        }
    }

    @Override
    public Path storage() {
        return requireNonNull(RuntimeEnvironment.getTempDirectory()
                .createIfNotExists("binder")
                .getParent());
    }

    @Override
    public void loopUntil(BooleanSupplier ended) {
        RuntimeEnvironment.getApplication();
        SandboxApp app = requireNonNull(SandboxState.app());
        if (app.process() == null) {
            return;
        }
        app.attach();
        Thread clock = new Thread(() -> keepTime(ended), "robolectric-clock");
        clock.setDaemon(true);
        clock.start();
        while (!ended.getAsBoolean()) {
            MainLooper.runPending();
            MainLooper.awaitWork(TICK_MILLIS);
        }
        try {
            clock.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** On a thread of its own, since other loopers' delays must run out while the main thread is busy. */
    private static void keepTime(BooleanSupplier ended) {
        long last = System.nanoTime();
        while (!ended.getAsBoolean()) {
            LockSupport.parkNanos(Duration.ofMillis(TICK_MILLIS).toNanos());
            Duration passed =
                    Duration.ofMillis(Duration.ofNanos(System.nanoTime() - last).toMillis());
            last += passed.toNanos();
            ShadowSystemClock.advanceBy(passed);
        }
    }

    @Override
    public void leave() {
        SandboxState.setApp(null);
    }
}
