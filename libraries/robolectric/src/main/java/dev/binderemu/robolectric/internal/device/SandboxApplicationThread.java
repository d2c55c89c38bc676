package dev.binderemu.robolectric.internal.device;

import android.content.Intent;
import android.content.pm.ProviderInfo;
import android.content.pm.ServiceInfo;
import android.os.IBinder;
import android.os.Parcel;
import android.util.AndroidRuntimeException;
import android.util.Log;
import dev.binderemu.framework.internal.BroadcastDelivery;
import dev.binderemu.framework.internal.IActivityManager;
import dev.binderemu.framework.internal.IApplicationThread;
import dev.binderemu.framework.internal.app.MainThreadWatchdog;
import dev.binderemu.framework.internal.app.SystemCall;
import dev.binderemu.robolectric.internal.bridge.AppProcess;
import dev.binderemu.robolectric.internal.bridge.BridgedBinder;
import dev.binderemu.robolectric.internal.bridge.NativeParcel;
import dev.binderemu.robolectric.internal.bridge.ServiceHost;
import org.jspecify.annotations.Nullable;

/** Takes the activity manager's calls on a pool thread, has the sandbox's main thread carry them out, and answers them. */
final class SandboxApplicationThread extends IApplicationThread.Stub {
    private final AppProcess process;
    private final IActivityManager manager;
    private final ServiceHost host;

    SandboxApplicationThread(AppProcess process, IActivityManager manager, ServiceHost host) {
        this.process = process;
        this.manager = manager;
        this.host = host;
    }

    @Override
    public void createService(int call, int service, ServiceInfo info) {
        post(call, () -> host.create(service, info.name));
    }

    @Override
    public void bindService(int call, int service, Intent intent) {
        host.post(() -> {
            BridgedBinder binder = host.bind(service, write(intent));
            finish(call, 0, binder == null ? null : DeviceBinders.fromSandbox(binder));
        });
    }

    @Override
    public void rebindService(int call, int service, Intent intent) {
        post(call, () -> host.rebind(service, write(intent)));
    }

    @Override
    public void unbindService(int call, int service, Intent intent) {
        host.post(() -> finish(call, host.unbind(service, write(intent)) ? 1 : 0, null));
    }

    @Override
    public void startService(int call, int service, @Nullable Intent intent, int flags, int startId) {
        host.post(() -> finish(call, host.start(service, intent == null ? null : write(intent), flags, startId), null));
    }

    @Override
    public void destroyService(int call, int service) {
        post(call, () -> host.destroy(service));
    }

    @Override
    public void dumpMainThread() {
        SystemCall.ifPossible(() -> manager.reportMainThread(MainThreadWatchdog.stackOf(host.mainThread())));
    }

    @Override
    public void crash(String message) {
        host.post(() -> {
            throw new AndroidRuntimeException(message);
        });
    }

    @Override
    public void exit() {
        process.kill();
    }

    /** A sandbox's receivers hear only Robolectric's broadcasts. The device's go on to their next receiver. */
    @Override
    public void receiveBroadcast(String className, BroadcastDelivery delivery) {
        Log.w("BinderTestRunner", className + " is under Robolectric, and does not get " + delivery.intent);
        if (delivery.call != 0) {
            SystemCall.ifPossible(() -> manager.finishReceiver(delivery.call, delivery.result));
        }
    }

    /** A sandbox's providers are Robolectric's too. The manager tells the client when its wait has run out. */
    @Override
    public void installProvider(ProviderInfo info) {
        Log.w("BinderTestRunner", info.name + " is under Robolectric, and other apps cannot reach it.");
    }

    @Override
    public void providerAcquired(int use, @Nullable IBinder provider) {
        throw new IllegalStateException("A sandbox asks the device for no provider.");
    }

    private static NativeParcel write(Intent intent) {
        Parcel parcel = Parcel.obtain();
        intent.writeToParcel(parcel, 0);
        parcel.setDataPosition(0);
        return new DeviceParcel(parcel);
    }

    private void post(int call, Runnable work) {
        host.post(() -> {
            work.run();
            finish(call, 0, null);
        });
    }

    @SuppressWarnings("NullAway") // The code that AIDL generates does not mark its nullable parameters.
    private void finish(int call, int result, @Nullable IBinder binder) {
        SystemCall.run(() -> manager.finishCall(call, result, binder));
    }
}
