package dev.binderemu.framework.internal.app;

import static java.util.Objects.requireNonNull;

import android.content.Intent;
import android.content.pm.ProviderInfo;
import android.content.pm.ServiceInfo;
import android.os.IBinder;
import android.util.AndroidRuntimeException;
import dev.binderemu.framework.internal.BroadcastDelivery;
import dev.binderemu.framework.internal.IApplicationThread;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes the activity manager's calls on a pool thread, has the main thread carry them out, and answers them. */
final class ApplicationThread extends IApplicationThread.Stub {
    private final LoadedApp app;
    /** By the manager's number. Only the main thread uses it. */
    private final Map<Integer, HostedService> services = new HashMap<>();

    ApplicationThread(LoadedApp app) {
        this.app = app;
    }

    @Override
    public void createService(int call, int service, ServiceInfo info) {
        post(call, () -> services.put(service, HostedService.create(app, service, info)));
    }

    @Override
    public void bindService(int call, int service, Intent intent) {
        app.mainHandler().post(() -> finish(call, 0, hosted(service).bind(intent)));
    }

    @Override
    public void rebindService(int call, int service, Intent intent) {
        post(call, () -> hosted(service).rebind(intent));
    }

    @Override
    public void unbindService(int call, int service, Intent intent) {
        app.mainHandler().post(() -> finish(call, hosted(service).unbind(intent) ? 1 : 0, null));
    }

    @Override
    public void startService(int call, int service, @Nullable Intent intent, int flags, int startId) {
        app.mainHandler().post(() -> finish(call, hosted(service).start(intent, flags, startId), null));
    }

    @Override
    public void destroyService(int call, int service) {
        post(call, () -> requireNonNull(services.remove(service)).destroy());
    }

    @Override
    public void receiveBroadcast(String className, BroadcastDelivery delivery) {
        app.mainHandler().post(() -> ReceiverDispatcher.runDeclared(app, className, delivery));
    }

    @Override
    public void installProvider(ProviderInfo info) {
        app.mainHandler().post(() -> app.hostedProviders().publish(info));
    }

    @Override
    public void providerAcquired(int use, @Nullable IBinder provider) {
        app.acquiredProviders().answered(use, provider);
    }

    @Override
    public void dumpMainThread() {
        SystemCall.ifPossible(() -> app.manager().reportMainThread(MainThreadWatchdog.stackOf(app)));
    }

    @Override
    public void crash(String message) {
        app.mainHandler().post(() -> {
            throw new AndroidRuntimeException(message);
        });
    }

    @Override
    public void exit() {
        app.exit();
    }

    private HostedService hosted(int service) {
        return requireNonNull(services.get(service));
    }

    private void post(int call, Runnable work) {
        app.mainHandler().post(() -> {
            work.run();
            finish(call, 0, null);
        });
    }

    @SuppressWarnings("NullAway") // The code that AIDL generates does not mark its nullable parameters.
    private void finish(int call, int result, @Nullable IBinder binder) {
        SystemCall.run(() -> app.manager().finishCall(call, result, binder));
    }
}
