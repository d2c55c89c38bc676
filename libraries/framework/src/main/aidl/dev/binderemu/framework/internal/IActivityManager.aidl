package dev.binderemu.framework.internal;

import android.content.ComponentName;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.ProviderInfo;
import dev.binderemu.framework.internal.AttachResult;
import dev.binderemu.framework.internal.BroadcastResult;
import dev.binderemu.framework.internal.IApplicationThread;
import dev.binderemu.framework.internal.IIntentReceiver;
import dev.binderemu.framework.internal.IManifestSource;
import dev.binderemu.framework.internal.IServiceConnection;

/**
 * What apps and root's tools ask of the activity manager. No method takes the caller's package: the driver's word on the
 * caller's pid and uid decides who is asking. New methods go last.
 */
interface IActivityManager {
    /** The name in the service manager. Android's "activity" stays free for users' own services. */
    const String NAME = "dev.binderemu.activity";

    /** The start token of a process that has its package's uid, but that the manager did not start. */
    const long SELF_STARTED = 0;

    AttachResult attachApplication(
            IApplicationThread thread, String packageName, String processName, long startToken, boolean debugged);

    /** Answers the call of IApplicationThread that has this number. */
    void finishCall(int call, int result, @nullable IBinder binder);

    /** Returns false if there is no such service. */
    boolean bindService(in Intent intent, IServiceConnection connection, long flags, @nullable String instanceName);

    void unbindService(IServiceConnection connection);

    @nullable ComponentName startService(in Intent intent, boolean foreground);

    boolean stopService(in Intent intent);

    /** A negative start id stops the service whatever starts it has had. */
    boolean stopSelf(int service, int startId);

    void setServiceForeground(int service, boolean foreground);

    boolean hasPermission(String permission, int uid);

    void reportCrash(String exception);

    void reportLeak(String description);

    /** The main thread is stuck here. The app says so when it is asked, and when it notices by itself. */
    void reportMainThread(String stack);

    /** Returns the app's uid. This method and the next two are for root alone. */
    int install(in byte[] manifest, String manifestName, String classPath, @nullable String packageName, String signingKey);

    boolean uninstall(String packageName);

    void forceStop(String packageName);

    /**
     * The caller need not be an app. A receiver must hold all of the permissions. When every receiver has finished,
     * resultTo gets the last result, or the initial one if the broadcast is not ordered.
     */
    void broadcastIntent(
            in Intent intent,
            in String[] permissions,
            boolean ordered,
            in BroadcastResult initial,
            @nullable IIntentReceiver resultTo);

    /** The name is the receiver's class, for reports. The flags are Context's. */
    void registerReceiver(
            IIntentReceiver receiver, String name, in IntentFilter filter, @nullable String permission, int flags);

    void unregisterReceiver(IIntentReceiver receiver);

    void finishReceiver(int call, in BroadcastResult result);

    /** The binder that a running service has already returned for this Intent. */
    @nullable IBinder peekService(in Intent intent);
    /** As install, for a manifest of any allowed size. Returns the manifest's warnings. */
    List<String> installFrom(
            IManifestSource manifest, String manifestName, String classPath, @nullable String packageName, String signingKey);


    /**
     * Returns null if there is no such provider. Unless it runs in the caller's own process, its binder follows in
     * IApplicationThread.providerAcquired, under the number that the caller chose for this use. That binder is never the
     * given dead one. The caller is killed if the provider dies during a stable use.
     */
    @nullable ProviderInfo acquireProvider(int use, String authority, boolean stable, @nullable IBinder dead);

    void releaseProvider(int use);

    void publishProvider(String className, IBinder provider);
}
