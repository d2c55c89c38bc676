package dev.binderemu.robolectric.internal.device;

import android.content.ComponentName;
import android.content.Intent;
import android.os.IBinder;
import android.os.ServiceManager;
import dev.binderemu.framework.internal.IActivityManager;
import dev.binderemu.framework.internal.IApplicationThread;
import dev.binderemu.framework.internal.app.ContextConnections;
import dev.binderemu.framework.internal.app.SystemCall;
import dev.binderemu.protocol.internal.wire.ProcessEnding;
import dev.binderemu.robolectric.internal.bridge.BridgedBinder;
import dev.binderemu.robolectric.internal.bridge.NativeParcel;
import dev.binderemu.robolectric.internal.bridge.RemoteProcess;
import dev.binderemu.robolectric.internal.bridge.ServiceHost;
import dev.binderemu.runtime.Binding;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.runtime.internal.process.LocalProcess;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The process behind a sandbox. It is the default one of the device's classes, so every thread acts for it. */
final class SandboxProcess implements RemoteProcess {
    private final ProcessState state;
    private final String packageName;
    private final long startToken;
    private final IActivityManager manager;

    SandboxProcess(ProcessState state, String packageName, long startToken) {
        this.state = state;
        this.packageName = packageName;
        this.startToken = startToken;
        ProcessState.setDefault(state);
        state.startThreadPool();
        this.manager = IActivityManager.Stub.asInterface(
                inProcess(() -> ServiceManager.waitForService(IActivityManager.NAME)));
    }

    /** A thread that an earlier test's pool started is still bound to that test's process. */
    private <T extends @Nullable Object> T inProcess(Supplier<T> action) {
        Binding binding = state.bind();
        try (binding) {
            return action.get();
        }
    }

    @Override
    public int pid() {
        return state.pid();
    }

    @Override
    public int uid() {
        return state.uid();
    }

    @Override
    public String name() {
        return state.name();
    }

    /** The test's main looper runs only when the test lets it, so the manager must be as patient as with a debugger. */
    @Override
    public void attach(ServiceHost host) {
        boolean patient = startToken == IActivityManager.SELF_STARTED;
        IApplicationThread thread = new SandboxApplicationThread(this, manager, host);
        SystemCall.run(() -> manager.attachApplication(thread, packageName, name(), startToken, patient));
    }

    @Override
    public Connections newConnections() {
        return new SandboxConnections(new ContextConnections(manager));
    }

    static Intent read(NativeParcel intent) {
        intent.setPosition(0);
        return Intent.CREATOR.createFromParcel(DeviceParcel.of(intent));
    }

    @Override
    public @Nullable String startService(NativeParcel intent, boolean foreground) {
        ComponentName started =
                SystemCall.<@Nullable ComponentName>get(() -> manager.startService(read(intent), foreground));
        return started == null ? null : started.flattenToString();
    }

    @Override
    public boolean stopService(NativeParcel intent) {
        return SystemCall.get(() -> manager.stopService(read(intent)));
    }

    @Override
    public boolean stopSelf(int service, int startId) {
        return SystemCall.get(() -> manager.stopSelf(service, startId));
    }

    @Override
    public void setForeground(int service, boolean foreground) {
        SystemCall.run(() -> manager.setServiceForeground(service, foreground));
    }

    @Override
    public boolean hasPermission(String permission, int uid) {
        return SystemCall.get(() -> manager.hasPermission(permission, uid));
    }

    @Override
    public @Nullable BridgedBinder checkService(String name) {
        IBinder service =
                state.isClosed() ? null : this.<@Nullable IBinder>inProcess(() -> ServiceManager.checkService(name));
        return service == null ? null : DeviceBinders.toSandbox(service);
    }

    @Override
    public void addService(String name, BridgedBinder service) {
        state.run(() -> ServiceManager.addService(name, DeviceBinders.fromSandbox(service)));
    }

    @Override
    public void kill() {
        ((LocalProcess) state).kill(ProcessEnding.KILLED_ITSELF);
    }

    @Override
    public void reportCrash(String stackTrace) {
        SystemCall.ifPossible(
                () -> manager.reportCrash(stackTrace.substring(0, Math.min(stackTrace.length(), 32_000))));
    }

    /** It is stopped first, so that it runs no death recipient for the others. */
    @Override
    public void close() {
        state.setFrozen(true);
        state.close();
        ProcessState.setDefault(null);
    }
}
