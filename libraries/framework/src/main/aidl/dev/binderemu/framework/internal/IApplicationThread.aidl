package dev.binderemu.framework.internal;

import android.content.Intent;
import android.content.pm.ProviderInfo;
import android.content.pm.ServiceInfo;
import dev.binderemu.framework.internal.BroadcastDelivery;

/**
 * What the activity manager tells an app's process. The calls are one-way, so an app cannot hold the manager up. The
 * process answers each numbered call with IActivityManager.finishCall. New methods go last.
 */
oneway interface IApplicationThread {
    void createService(int call, int service, in ServiceInfo info);

    /** The answer has the binder that onBind returned. */
    void bindService(int call, int service, in Intent intent);

    void rebindService(int call, int service, in Intent intent);

    /** The answer is 1 if onUnbind returned true. */
    void unbindService(int call, int service, in Intent intent);

    /** The answer is what onStartCommand returned. */
    void startService(int call, int service, in @nullable Intent intent, int flags, int startId);

    void destroyService(int call, int service);

    /** Asks for IActivityManager.reportMainThread. */
    void dumpMainThread();

    /** Throws on the main thread. */
    void crash(String message);

    /** Ends a process that the manager did not start, and so cannot kill. */
    void exit();

    /** Runs a manifest's receiver. The answer is IActivityManager.finishReceiver. */
    void receiveBroadcast(String className, in BroadcastDelivery delivery);

    /** Asks for IActivityManager.publishProvider. The process may already have done that. */
    void installProvider(in ProviderInfo info);

    /** Answers IActivityManager.acquireProvider, with null if the provider's process could not publish it. */
    void providerAcquired(int use, @nullable IBinder provider);
}
