package dev.binderemu.robolectric.internal.device;

import android.content.ComponentName;
import android.content.ServiceConnection;
import android.os.IBinder;
import dev.binderemu.framework.internal.app.ContextConnections;
import dev.binderemu.robolectric.internal.bridge.AppProcess;
import dev.binderemu.robolectric.internal.bridge.NativeParcel;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Lets a sandbox's context bind services as the framework's own contexts do. */
record SandboxConnections(ContextConnections connections) implements AppProcess.Connections {
    @Override
    public boolean bind(
            NativeParcel intent,
            AppProcess.Connection connection,
            long flags,
            Executor executor,
            @Nullable String instance) {
        return connections.bind(SandboxProcess.read(intent), new Forwarder(connection), flags, executor, instance);
    }

    @Override
    public void unbind(AppProcess.Connection connection) {
        connections.unbind(new Forwarder(connection));
    }

    @Override
    public void unbindLeaked(String owner) {
        connections.unbindLeaked(owner);
    }

    private record Forwarder(AppProcess.Connection target) implements ServiceConnection {
        @Override
        public void onServiceConnected(ComponentName name, IBinder service) {
            target.connected(name.flattenToString(), DeviceBinders.toSandbox(service));
        }

        @Override
        public void onServiceDisconnected(ComponentName name) {
            target.disconnected(name.flattenToString());
        }

        @Override
        public void onBindingDied(ComponentName name) {
            target.bindingDied(name.flattenToString());
        }

        @Override
        public void onNullBinding(ComponentName name) {
            target.nullBinding(name.flattenToString());
        }

        @Override
        public String toString() {
            return target.toString();
        }
    }
}
