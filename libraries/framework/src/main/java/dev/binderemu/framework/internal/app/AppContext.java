package dev.binderemu.framework.internal.app;

import static java.util.Objects.requireNonNull;

import android.content.AttributionSource;
import android.content.ComponentName;
import android.content.ContentResolver;
import android.content.Context;
import android.content.Intent;
import android.content.ServiceConnection;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.os.Handler;
import android.os.Looper;
import android.os.UserHandle;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** The context behind an application or a service. It acts as its own process, whichever thread calls it. */
final class AppContext extends BroadcastingContext {
    private final LoadedApp app;
    private final ContextConnections connections;
    private final Executor mainExecutor;
    private final ContentResolver resolver = new ContentResolver(this) {};

    AppContext(LoadedApp app) {
        super(app);
        this.app = app;
        this.connections = new ContextConnections(app.manager());
        this.mainExecutor = new HandlerExecutor(app.mainHandler());
    }

    /** Unlike Android's, it drops work once the process has died, whose threads go on when it is simulated. */
    private record HandlerExecutor(Handler handler) implements Executor {
        @Override
        public void execute(Runnable task) {
            handler.post(task);
        }
    }

    /** The component that this context belongs to has been destroyed. */
    void release(String owner) {
        receivers.unregisterLeaked(owner);
        connections.unbindLeaked(owner);
    }

    LoadedApp app() {
        return app;
    }

    static void requireExplicit(Intent service) {
        if (service.getComponent() == null && service.getPackage() == null) {
            throw new IllegalArgumentException("Service Intent must be explicit: " + service);
        }
    }

    @Override
    public String getPackageName() {
        return app.info().packageName;
    }

    @Override
    public AttributionSource getAttributionSource() {
        return new AttributionSource(app.process().uid(), app.process().pid(), getPackageName(), null);
    }

    @Override
    public ContentResolver getContentResolver() {
        return resolver;
    }

    @Override
    public ApplicationInfo getApplicationInfo() {
        return app.info();
    }

    @Override
    public PackageManager getPackageManager() {
        return app.packageManager();
    }

    @Override
    public ClassLoader getClassLoader() {
        return app.loader();
    }

    @Override
    public Looper getMainLooper() {
        return app.mainHandler().getLooper();
    }

    @Override
    public Executor getMainExecutor() {
        return mainExecutor;
    }

    @Override
    public @Nullable Context getApplicationContext() {
        return app.application();
    }

    @Override
    public boolean bindService(Intent service, ServiceConnection connection, int flags) {
        return bindService(service, flags, mainExecutor, connection);
    }

    @Override
    public boolean bindService(Intent service, ServiceConnection connection, BindServiceFlags flags) {
        return bindService(service, flags, mainExecutor, connection);
    }

    @Override
    public boolean bindService(Intent service, int flags, Executor executor, ServiceConnection connection) {
        return connections.bind(service, connection, Integer.toUnsignedLong(flags), executor, null);
    }

    @Override
    public boolean bindService(
            Intent service, BindServiceFlags flags, Executor executor, ServiceConnection connection) {
        return connections.bind(service, connection, flags.getValue(), executor, null);
    }

    @Override
    public boolean bindIsolatedService(
            Intent service, int flags, String instanceName, Executor executor, ServiceConnection connection) {
        return connections.bind(
                service,
                connection,
                Integer.toUnsignedLong(flags),
                executor,
                requireNonNull(instanceName, "null instanceName"));
    }

    @Override
    public boolean bindIsolatedService(
            Intent service,
            BindServiceFlags flags,
            String instanceName,
            Executor executor,
            ServiceConnection connection) {
        return connections.bind(
                service, connection, flags.getValue(), executor, requireNonNull(instanceName, "null instanceName"));
    }

    @Override
    public boolean bindServiceAsUser(Intent service, ServiceConnection connection, int flags, UserHandle user) {
        requireOwnUser(user);
        return bindService(service, connection, flags);
    }

    @Override
    public boolean bindServiceAsUser(
            Intent service, ServiceConnection connection, BindServiceFlags flags, UserHandle user) {
        requireOwnUser(user);
        return bindService(service, connection, flags);
    }

    @Override
    void requireOwnUser(UserHandle user) {
        if (!user.equals(UserHandle.getUserHandleForUid(app.process().uid()))) {
            throw new SecurityException("Permission Denial: the call asks to run as " + user
                    + ", which requires android.permission.INTERACT_ACROSS_USERS");
        }
    }

    @Override
    public void unbindService(ServiceConnection connection) {
        connections.unbind(connection);
    }

    @Override
    public @Nullable ComponentName startService(Intent service) {
        return start(service, false);
    }

    @Override
    public @Nullable ComponentName startForegroundService(Intent service) {
        return start(service, true);
    }

    private @Nullable ComponentName start(Intent service, boolean foreground) {
        requireExplicit(service);
        return SystemCall.<@Nullable ComponentName>get(() -> app.manager().startService(service, foreground));
    }

    @Override
    public boolean stopService(Intent service) {
        requireExplicit(service);
        return SystemCall.get(() -> app.manager().stopService(service));
    }
}
