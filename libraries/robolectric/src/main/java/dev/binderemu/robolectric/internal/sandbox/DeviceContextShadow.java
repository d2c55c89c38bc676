package dev.binderemu.robolectric.internal.sandbox;

import static java.util.Objects.requireNonNull;

import android.content.ComponentName;
import android.content.Intent;
import android.content.ServiceConnection;
import android.content.pm.PackageManager;
import android.os.Binder;
import android.os.Handler;
import android.os.Looper;
import android.os.UserHandle;
import dev.binderemu.robolectric.internal.bridge.AppProcess;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.shadows.ShadowContextImpl;

/** Sends what a context does with services to the device's activity manager. */
@Implements(className = "android.app.ContextImpl")
public class DeviceContextShadow extends ShadowContextImpl {
    /** A context that a test has kept in a static field belongs to that test's device. */
    private final @Nullable SandboxApp app = SandboxState.app();

    private @Nullable ContextBindings bindings;

    private AppProcess process() {
        AppProcess process = app == null ? null : app.process();
        if (process == null || process != SandboxState.process()) {
            throw new IllegalStateException("This context belongs to a test that has ended, and so has its device.");
        }
        requireNonNull(app).attach();
        return process;
    }

    private synchronized ContextBindings bindings() {
        AppProcess process = process();
        if (bindings == null) {
            bindings = new ContextBindings(requireNonNull(app), process);
        }
        return bindings;
    }

    void unbindLeaked(String owner) {
        bindings().unbindLeaked(owner);
    }

    @Override
    @Implementation
    protected ClassLoader getClassLoader() {
        return SandboxState.appLoader();
    }

    @Override
    @Implementation
    protected boolean bindService(Intent intent, ServiceConnection connection, int flags) {
        return bindings().bind(intent, connection, Integer.toUnsignedLong(flags), null, null);
    }

    @Override
    @Implementation
    protected boolean bindService(Intent intent, int flags, Executor executor, ServiceConnection connection) {
        return bindings().bind(intent, connection, Integer.toUnsignedLong(flags), executor, null);
    }

    /** Where the other ways to bind arrive, which Robolectric leaves to Android's code. */
    @Implementation
    protected boolean bindServiceCommon(
            Intent intent,
            ServiceConnection connection,
            long flags,
            @Nullable String instance,
            @Nullable Handler handler,
            @Nullable Executor executor,
            UserHandle user) {
        boolean onMain = handler == null || handler.getLooper() == Looper.getMainLooper();
        return bindings()
                .bind(
                        intent,
                        connection,
                        flags,
                        executor != null || onMain ? executor : requireNonNull(handler)::post,
                        instance);
    }

    @Override
    @Implementation
    protected void unbindService(ServiceConnection connection) {
        bindings().unbind(connection);
    }

    @Override
    @Implementation
    protected @Nullable ComponentName startService(Intent intent) {
        return start(intent, false);
    }

    @Override
    @Implementation
    protected @Nullable ComponentName startForegroundService(Intent intent) {
        return start(intent, true);
    }

    /** Robolectric records the start too, for {@code getNextStartedService}. */
    private @Nullable ComponentName start(Intent intent, boolean foreground) {
        super.startService(intent);
        String name =
                IntentCodec.<@Nullable String>send(intent, parcel -> process().startService(parcel, foreground));
        return name == null ? null : ComponentName.unflattenFromString(name);
    }

    @Override
    @Implementation
    protected boolean stopService(Intent intent) {
        super.stopService(intent);
        return IntentCodec.send(intent, parcel -> process().stopService(parcel));
    }

    /** The test grants its own process Android's permissions through Robolectric. The device decides on all else. */
    @Override
    @Implementation
    protected int checkPermission(String permission, int pid, int uid) {
        AppProcess process = SandboxState.process();
        int granted = super.checkPermission(permission, pid, uid);
        if (process == null || granted == PackageManager.PERMISSION_GRANTED) {
            return granted;
        }
        boolean testsOwn = requireNonNull(SandboxState.app()).testDevice() != null && uid == process.uid();
        if (testsOwn && permission.startsWith("android.permission.")) {
            return granted;
        }
        return process.hasPermission(permission, uid)
                ? PackageManager.PERMISSION_GRANTED
                : PackageManager.PERMISSION_DENIED;
    }

    @Override
    @Implementation
    protected int checkCallingPermission(String permission) {
        if (!SandboxState.runtime().isServing()) {
            return super.checkCallingPermission(permission);
        }
        return Binder.getCallingPid() == android.os.Process.myPid()
                ? PackageManager.PERMISSION_DENIED
                : checkCallingOrSelfPermission(permission);
    }

    @Override
    @Implementation
    protected int checkCallingOrSelfPermission(String permission) {
        return SandboxState.runtime().isServing()
                ? checkPermission(permission, Binder.getCallingPid(), Binder.getCallingUid())
                : super.checkCallingOrSelfPermission(permission);
    }
}
