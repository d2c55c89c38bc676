package dev.binderemu.robolectric;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.app.Service;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.ServiceConnection;
import android.os.IBinder;
import dev.binderemu.robolectric.internal.sandbox.MainLooper;
import dev.binderemu.robolectric.internal.sandbox.SandboxBinders;
import dev.binderemu.robolectric.internal.sandbox.SandboxState;
import dev.binderemu.testkit.BinderDevice;
import dev.binderemu.testkit.DeviceProcess;
import dev.binderemu.testkit.InstalledApp;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.robolectric.RuntimeEnvironment;

/**
 * The device of the test that {@link BinderTestRunner} is running.
 *
 * <p>Each method that waits runs the main looper meanwhile, so that callbacks arrive. It throws an {@link AssertionError}
 * after a minute. Robolectric's clock stands still.
 */
public final class RobolectricDevice {
    private RobolectricDevice() {}

    /**
     * For faults, call assertions, {@code why} and forked processes. The testkit's methods that take or return an Android
     * class cannot be called from Robolectric, whose Android classes are other ones. This class has their equivalents.
     */
    public static BinderDevice device() {
        return (BinderDevice) SandboxState.testDevice().device();
    }

    /** The app's living process with a name such as {@code ":remote"}, as soon as there is one. */
    public static DeviceProcess awaitProcess(String name) {
        InstalledApp app = (InstalledApp) SandboxState.testDevice().app();
        MainLooper.runUntil(
                () -> app.isRunning(name), "The app " + app.packageName() + " ran no process '" + name + "'");
        return app.awaitProcess(name);
    }

    /** Binds one of the app's services for the rest of the test, and waits for its binder. */
    public static IBinder bind(Class<? extends Service> service) {
        return bind(new Intent(RuntimeEnvironment.getApplication(), service));
    }

    /** As {@link #bind(Class)}, for any app's service. */
    public static IBinder bind(Intent service) {
        FirstAnswer answer = new FirstAnswer();
        if (!RuntimeEnvironment.getApplication().bindService(service, answer, Context.BIND_AUTO_CREATE)) {
            throw new AssertionError("No installed manifest has a service for " + service
                    + ". The system property binder.manifest names the app's.");
        }
        MainLooper.runUntil(answer.binder::isDone, "The service of " + service + " did not connect");
        return await(answer.binder);
    }

    private static final class FirstAnswer implements ServiceConnection {
        private final CompletableFuture<IBinder> binder = new CompletableFuture<>();

        @Override
        public void onServiceConnected(ComponentName name, IBinder service) {
            binder.complete(service);
        }

        @Override
        public void onServiceDisconnected(ComponentName name) {}

        @Override
        public void onNullBinding(ComponentName name) {
            binder.completeExceptionally(new IllegalStateException("The onBind of " + name + " returned null."));
        }

        @Override
        public void onBindingDied(ComponentName name) {
            binder.completeExceptionally(new IllegalStateException("The binding to " + name + " died."));
        }
    }

    /** The binder that some process of the device publishes with {@code ServiceManager.addService}, as soon as it has. */
    public static IBinder awaitService(String name) {
        MainLooper.runUntil(
                () -> SandboxBinders.findService(name) != null, "No service was published as '" + name + "'");
        return requireNonNull(SandboxBinders.findService(name));
    }

    public static void await(BooleanSupplier condition) {
        MainLooper.runUntil(condition, "The condition did not come true");
    }

    /** The future's value. If it has failed, so has the test. */
    public static <T extends @Nullable Object> T await(Future<T> future) {
        MainLooper.runUntil(future::isDone, "The future was not completed");
        try {
            return future.get();
        } catch (ExecutionException | InterruptedException e) {
            Throwable cause = requireNonNullElse(e.getCause(), e);
            throw new AssertionError("The future failed: " + cause, cause);
        }
    }
}
