package dev.binderemu.activity.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.content.ComponentName;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.ProviderInfo;
import android.os.Binder;
import android.os.IBinder;
import android.os.Process;
import android.os.RemoteException;
import dev.binderemu.activity.internal.broadcast.BroadcastRequest;
import dev.binderemu.activity.internal.manifest.ManifestReader;
import dev.binderemu.activity.internal.pm.InstallRequest;
import dev.binderemu.activity.internal.process.ProcessRecord;
import dev.binderemu.activity.internal.provider.ProviderTable;
import dev.binderemu.activity.internal.report.ServicesDump;
import dev.binderemu.activity.internal.state.AppProblem;
import dev.binderemu.activity.internal.state.CallerIdentity;
import dev.binderemu.activity.internal.state.ProblemLog;
import dev.binderemu.activity.internal.state.StateLock;
import dev.binderemu.framework.internal.AttachResult;
import dev.binderemu.framework.internal.BroadcastResult;
import dev.binderemu.framework.internal.IActivityManager;
import dev.binderemu.framework.internal.IApplicationThread;
import dev.binderemu.framework.internal.IIntentReceiver;
import dev.binderemu.framework.internal.IManifestSource;
import dev.binderemu.framework.internal.IServiceConnection;
import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The activity manager's binder. It establishes who is calling, and takes the lock. */
final class ActivityManagerService extends IActivityManager.Stub {
    /** Few enough to fit in a reply. */
    private static final int MAX_WARNINGS = 100;

    private static final int MAX_WARNING_LENGTH = 1_000;

    private final AppSupervisor apps;
    private final StateLock lock;
    private final IBinder packageManager;

    ActivityManagerService(AppSupervisor apps, IBinder packageManager) {
        this.apps = apps;
        this.lock = apps.lock;
        this.packageManager = packageManager;
    }

    @Override
    public AttachResult attachApplication(
            IApplicationThread thread, String packageName, String processName, long startToken, boolean debugged) {
        CallerIdentity caller = CallerIdentity.ofThisCall();
        ProcessRecord process = lock.call(() -> apps.processes.attach(
                caller, requireNonNull(thread), packageName, requireNonNull(processName), startToken, debugged));
        AttachResult result = new AttachResult();
        result.application = process.app().applicationInfo();
        result.providers = ProviderTable.declaredFor(process);
        result.packages = packageManager;
        result.notRespondingMillis = apps.delays.get().notResponding().toMillis();
        return result;
    }

    @Override
    public void finishCall(int call, int result, @Nullable IBinder binder) {
        ifAttached(process -> apps.calls.finish(process, call, result, binder));
    }

    @Override
    public boolean bindService(
            Intent intent, IServiceConnection connection, long flags, @Nullable String instanceName) {
        CallerIdentity caller = checked("bindService", intent);
        String instance = requireNonNullElse(instanceName, "");
        if (!instance.matches("[a-zA-Z0-9_.]{0,100}")) {
            throw new IllegalArgumentException("Illegal instanceName");
        }
        return lock.call(
                () -> apps.services.bind(attached(caller), intent, requireNonNull(connection), flags, instance));
    }

    @Override
    public void unbindService(IServiceConnection connection) {
        ifAttached(process -> apps.services.unbind(process, requireNonNull(connection)));
    }

    @Override
    @SuppressWarnings("NullAway") // The code that AIDL generates does not mark its nullable results.
    public @Nullable ComponentName startService(Intent intent, boolean foreground) {
        CallerIdentity caller = checked("startService", intent);
        return lock.<@Nullable ComponentName>call(() -> apps.services.start(caller, intent, foreground));
    }

    @Override
    public boolean stopService(Intent intent) {
        CallerIdentity caller = checked("stopService", intent);
        return lock.call(() -> apps.services.stop(caller, intent));
    }

    @Override
    public boolean stopSelf(int service, int startId) {
        CallerIdentity caller = CallerIdentity.ofThisCall();
        return lock.call(() -> apps.processes
                .find(caller)
                .filter(process -> apps.services.stopSelf(process, service, startId))
                .isPresent());
    }

    @Override
    public void setServiceForeground(int service, boolean foreground) {
        ifAttached(process -> apps.services.setForeground(process, service, foreground));
    }

    @Override
    @SuppressWarnings("NullAway") // The code that AIDL generates does not mark its nullable results.
    public @Nullable IBinder peekService(Intent intent) {
        CallerIdentity caller = checked("peekService", intent);
        return lock.call(() -> apps.services.peek(caller, intent)).orElse(null);
    }

    @Override
    public void broadcastIntent(
            Intent intent,
            String[] permissions,
            boolean ordered,
            BroadcastResult initial,
            @Nullable IIntentReceiver resultTo) {
        BroadcastRequest request = new BroadcastRequest(
                checked("broadcastIntent", intent), intent, List.of(permissions), ordered, checked(initial), resultTo);
        lock.run(() -> apps.receivers.broadcast(request));
    }

    @Override
    public void registerReceiver(
            IIntentReceiver receiver, String name, IntentFilter filter, @Nullable String permission, int flags) {
        CallerIdentity caller = notIsolated("registerReceiver");
        lock.run(() -> apps.receivers.register(
                attached(caller), requireNonNull(receiver), name, requireNonNull(filter), permission, flags));
    }

    @Override
    public void unregisterReceiver(IIntentReceiver receiver) {
        ifAttached(process -> apps.receivers.unregister(process, requireNonNull(receiver)));
    }

    @Override
    public void finishReceiver(int call, BroadcastResult result) {
        ifAttached(process -> apps.broadcasts.finish(process, call, checked(result)));
    }

    @Override
    @SuppressWarnings("NullAway") // The code that AIDL generates does not mark its nullable results.
    public @Nullable ProviderInfo acquireProvider(int use, String authority, boolean stable, @Nullable IBinder dead) {
        CallerIdentity caller = notIsolated("getContentProvider");
        return lock.call(() -> apps.providers.acquire(attached(caller), use, requireNonNull(authority), stable, dead))
                .orElse(null);
    }

    @Override
    public void releaseProvider(int use) {
        ifAttached(process -> apps.providers.release(process, use));
    }

    @Override
    public void publishProvider(String className, IBinder provider) {
        ifAttached(process -> apps.providers.publish(process, className, requireNonNull(provider)));
    }

    @Override
    public boolean hasPermission(String permission, int uid) {
        return apps.packages.hasPermission(permission, uid);
    }

    @Override
    public void reportCrash(String exception) {
        ifAttached(process -> apps.processes.crashed(process, exception));
    }

    @Override
    public void reportLeak(String description) {
        String[] parts = description.split("\\R", 2);
        ifAttached(process -> apps.problems.add(
                AppProblem.Kind.LEAK,
                process.pid(),
                "In " + process + ": " + parts[0],
                parts.length > 1 ? parts[1] : ""));
    }

    @Override
    public void reportMainThread(String stack) {
        ifAttached(process -> apps.calls.notResponding(process, stack));
    }

    @Override
    public int install(
            byte[] manifest, String manifestName, String classPath, @Nullable String packageName, String signingKey) {
        requireRoot("install an app");
        return apps.install(new InstallRequest(manifest, manifestName, classPath, packageName, signingKey))
                .uid();
    }

    @Override
    public List<String> installFrom(
            IManifestSource manifest,
            String manifestName,
            String classPath,
            @Nullable String packageName,
            String signingKey)
            throws RemoteException {
        requireRoot("install an app");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] part;
        do {
            part = manifest.read(bytes.size());
            bytes.writeBytes(part);
        } while (part.length > 0 && bytes.size() <= ManifestReader.MAX_BYTES);
        InstallRequest request =
                new InstallRequest(bytes.toByteArray(), manifestName, classPath, packageName, signingKey);
        return apps.install(request).warnings().stream()
                .limit(MAX_WARNINGS)
                .map(warning -> ProblemLog.printable(warning, MAX_WARNING_LENGTH))
                .toList();
    }

    @Override
    public boolean uninstall(String packageName) {
        requireRoot("uninstall an app");
        return apps.uninstall(packageName);
    }

    @Override
    public void forceStop(String packageName) {
        requireRoot("force-stop an app");
        apps.forceStop(packageName);
    }

    @Override
    protected void dump(FileDescriptor fd, PrintWriter out, String @Nullable [] args) {
        List<String> words = args == null
                ? List.of()
                : Arrays.stream(args).filter(word -> !word.startsWith("-")).toList();
        if (!CallerIdentity.ofThisCall().isPrivileged()) {
            out.println("Permission Denial: can't dump ActivityManager from uid=" + Binder.getCallingUid());
        } else if (words.isEmpty()
                || words.get(0).equals("services")
                || words.get(0).equals("s")) {
            ServicesDump.print(apps.snapshot(), words.subList(Math.min(1, words.size()), words.size()), out);
        } else {
            out.println("Bad activity command: " + words.get(0) + ". This activity manager dumps 'services'.");
        }
    }

    /** A process that was just killed may still call, and is no longer of interest. */
    private void ifAttached(Consumer<ProcessRecord> action) {
        CallerIdentity caller = CallerIdentity.ofThisCall();
        lock.run(() -> apps.processes.find(caller).ifPresent(action));
    }

    private ProcessRecord attached(CallerIdentity caller) {
        return apps.processes
                .find(caller)
                .orElseThrow(() -> new SecurityException("Unable to find app for caller (pid=" + caller.pid() + ")"));
    }

    /** The checks that Android makes of every call that carries an Intent. */
    private static CallerIdentity checked(String method, Intent intent) {
        CallerIdentity caller = notIsolated(method);
        if (intent.hasFileDescriptors()) {
            throw new IllegalArgumentException("File descriptors passed in Intent");
        }
        return caller;
    }

    private static BroadcastResult checked(BroadcastResult result) {
        if (result.extras != null && result.extras.hasFileDescriptors()) {
            throw new IllegalArgumentException("File descriptors passed in Bundle");
        }
        return result;
    }

    private static CallerIdentity notIsolated(String method) {
        CallerIdentity caller = CallerIdentity.ofThisCall();
        if (Process.isIsolatedUid(caller.uid())) {
            throw new SecurityException("Isolated process not allowed to call " + method);
        }
        return caller;
    }

    private static void requireRoot(String deed) {
        if (Binder.getCallingUid() != Process.ROOT_UID) {
            throw new SecurityException(
                    "Only root may " + deed + ", and the caller has uid " + Binder.getCallingUid() + ".");
        }
    }
}
