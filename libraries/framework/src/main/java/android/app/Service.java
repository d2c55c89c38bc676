package android.app;

import android.content.ComponentCallbacks2;
import android.content.Context;
import android.content.ContextWrapper;
import android.content.Intent;
import android.content.pm.ServiceInfo;
import android.content.res.Configuration;
import android.os.IBinder;
import dev.binderemu.framework.internal.app.HostedService;
import java.io.FileDescriptor;
import java.io.PrintWriter;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** A component that other processes bind to or start. Every callback but {@link #dump} runs on the main thread. */
public abstract class Service extends ContextWrapper implements ComponentCallbacks2 {
    @Deprecated
    public static final int STOP_FOREGROUND_LEGACY = 0;

    public static final int STOP_FOREGROUND_REMOVE = 1;
    public static final int STOP_FOREGROUND_DETACH = 2;
    public static final int START_CONTINUATION_MASK = 15;
    public static final int START_STICKY_COMPATIBILITY = 0;
    public static final int START_STICKY = 1;
    public static final int START_NOT_STICKY = 2;
    public static final int START_REDELIVER_INTENT = 3;
    public static final int START_FLAG_REDELIVERY = 1;
    public static final int START_FLAG_RETRY = 2;

    private Application application;
    /** Null in a service that a test made with {@code new}, which then cannot be stopped. */
    private HostedService host;

    private volatile int foregroundType;

    public Service() {
        super(null);
    }

    /** Not in the SDK. The framework calls it before {@link #onCreate}. */
    public final void attach(Context context, Application owner, HostedService hosted) {
        attachBaseContext(context);
        application = owner;
        host = hosted;
    }

    @Override
    protected void attachBaseContext(Context newBase) {
        super.attachBaseContext(newBase);
    }

    public final Application getApplication() {
        return application;
    }

    public void onCreate() {}

    @Deprecated
    public void onStart(Intent intent, int startId) {}

    /** Returns what is to happen if the process dies while the service is started. */
    public int onStartCommand(Intent intent, int flags, int startId) {
        onStart(intent, startId);
        return START_STICKY;
    }

    public void onDestroy() {}

    /** Runs once for each Intent that differs by {@link Intent#filterEquals}. Later clients get the same result. */
    public abstract @Nullable IBinder onBind(Intent intent);

    /** Runs when the Intent's last client has left. Returns whether {@link #onRebind} is wanted for the next one. */
    public boolean onUnbind(Intent intent) {
        return false;
    }

    public void onRebind(Intent intent) {}

    @Override
    public void onConfigurationChanged(Configuration newConfig) {}

    @Override
    public void onLowMemory() {}

    @Override
    public void onTrimMemory(int level) {}

    public void onTaskRemoved(Intent rootIntent) {}

    public void onTimeout(int startId) {}

    public final void stopSelf() {
        stopSelfResult(-1);
    }

    public final void stopSelf(int startId) {
        stopSelfResult(startId);
    }

    /** Stops the service unless it has been started again since {@code startId}. Returns whether it did. */
    public final boolean stopSelfResult(int startId) {
        return host != null && host.stopSelf(startId);
    }

    /** Keeps the promise of {@code startForegroundService}. The notification is not shown. */
    public final void startForeground(int id, Notification notification) {
        startForeground(id, notification, ServiceInfo.FOREGROUND_SERVICE_TYPE_NONE);
    }

    public final void startForeground(int id, @NonNull Notification notification, int foregroundServiceType) {
        if (id != 0 && notification == null) {
            throw new IllegalArgumentException("null notification");
        }
        host.setForeground(id != 0);
        foregroundType = id == 0 ? ServiceInfo.FOREGROUND_SERVICE_TYPE_NONE : foregroundServiceType;
    }

    @Deprecated
    public final void stopForeground(boolean removeNotification) {
        stopForeground(STOP_FOREGROUND_REMOVE);
    }

    public final void stopForeground(int notificationBehavior) {
        startForeground(0, null);
    }

    public final int getForegroundServiceType() {
        return foregroundType;
    }

    protected void dump(FileDescriptor fd, PrintWriter writer, String[] args) {
        writer.println("nothing to dump");
    }
}
