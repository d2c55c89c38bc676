package dev.binderemu.robolectric.internal.sandbox;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.ServiceConnection;
import dev.binderemu.robolectric.internal.bridge.AppProcess;
import dev.binderemu.robolectric.internal.bridge.BridgedBinder;
import dev.binderemu.robolectric.internal.bridge.TestDevice;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.robolectric.RuntimeEnvironment;

/** The services that one of the sandbox's contexts has bound. */
final class ContextBindings {
    private final SandboxApp app;
    private final AppProcess.Connections connections;
    private final Set<ServiceConnection> known = ConcurrentHashMap.newKeySet();
    private final Set<ServiceConnection> unanswered = ConcurrentHashMap.newKeySet();

    ContextBindings(SandboxApp app, AppProcess process) {
        this.app = app;
        this.connections = process.newConnections();
    }

    boolean bind(
            Intent intent,
            ServiceConnection connection,
            long flags,
            @Nullable Executor executor,
            @Nullable String instance) {
        Forwarder forwarder = new Forwarder(connection, unanswered);
        Executor callbacks = requireNonNullElse(executor, app.attach().mainExecutor());
        if (known.add(connection)) {
            unanswered.add(connection);
        }
        boolean found =
                IntentCodec.send(intent, parcel -> connections.bind(parcel, forwarder, flags, callbacks, instance));
        TestDevice device = app.testDevice();
        boolean onMain = executor == null
                || executor == RuntimeEnvironment.getApplication().getMainExecutor();
        if (found && onMain && device != null && (flags & Context.BIND_AUTO_CREATE) != 0) {
            PendingBind.watch(device, () -> !unanswered.contains(connection));
        }
        return found;
    }

    void unbind(ServiceConnection connection) {
        Forwarder forwarder = new Forwarder(connection, unanswered);
        unanswered.remove(connection);
        known.remove(connection);
        DeviceExceptions.run(() -> connections.unbind(forwarder));
    }

    void unbindLeaked(String owner) {
        unanswered.clear();
        connections.unbindLeaked(owner);
    }

    private record Forwarder(ServiceConnection target, Set<ServiceConnection> unanswered)
            implements AppProcess.Connection {
        Forwarder {
            if (target == null) {
                throw new IllegalArgumentException("connection is null");
            }
        }

        @Override
        public void connected(String name, BridgedBinder service) {
            target.onServiceConnected(answered(name), SandboxBinders.fromDevice(service));
        }

        @Override
        public void disconnected(String name) {
            target.onServiceDisconnected(answered(name));
        }

        @Override
        public void bindingDied(String name) {
            target.onBindingDied(answered(name));
        }

        @Override
        public void nullBinding(String name) {
            target.onNullBinding(answered(name));
        }

        private ComponentName answered(String name) {
            unanswered.remove(target);
            return requireNonNull(ComponentName.unflattenFromString(name));
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Forwarder same && target.equals(same.target);
        }

        @Override
        public int hashCode() {
            return target.hashCode();
        }

        @Override
        public String toString() {
            return target.toString();
        }
    }
}
