package dev.binderemu.framework.internal.app;

import android.content.Intent;
import android.content.ServiceConnection;
import android.util.Log;
import dev.binderemu.framework.internal.IActivityManager;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** The connections that one context has bound. As on Android, only that context can unbind them. */
public final class ContextConnections {
    private final IActivityManager manager;
    private final Map<ServiceConnection, ConnectionDispatcher> dispatchers = new LinkedHashMap<>();

    public ContextConnections(IActivityManager manager) {
        this.manager = manager;
    }

    /** The connection is registered even if this returns false or throws, so it may always be unbound. */
    @SuppressWarnings("NullAway") // The code that AIDL generates does not mark its nullable parameters.
    public boolean bind(
            Intent intent, ServiceConnection connection, long flags, Executor executor, @Nullable String instanceName) {
        ConnectionDispatcher dispatcher = register(connection, executor);
        AppContext.requireExplicit(intent);
        return SystemCall.get(() -> manager.bindService(intent, dispatcher, flags, instanceName));
    }

    private synchronized ConnectionDispatcher register(ServiceConnection connection, Executor executor) {
        requireConnection(connection);
        ConnectionDispatcher dispatcher =
                dispatchers.computeIfAbsent(connection, absent -> new ConnectionDispatcher(connection, executor));
        if (!dispatcher.executor().equals(executor)) {
            throw new RuntimeException("ServiceConnection " + connection + " registered with differing executor (was "
                    + dispatcher.executor() + " now " + executor + ")");
        }
        return dispatcher;
    }

    public void unbind(ServiceConnection connection) {
        requireConnection(connection);
        ConnectionDispatcher dispatcher;
        synchronized (this) {
            dispatcher = dispatchers.remove(connection);
        }
        if (dispatcher == null) {
            throw new IllegalArgumentException("Service not registered: " + connection);
        }
        disconnect(dispatcher);
    }

    private void disconnect(ConnectionDispatcher dispatcher) {
        dispatcher.unbind();
        SystemCall.run(() -> manager.unbindService(dispatcher));
    }

    private static void requireConnection(@Nullable ServiceConnection connection) {
        if (connection == null) {
            throw new IllegalArgumentException("connection is null");
        }
    }

    /** @param owner the component that was destroyed, such as {@code Service com.example.Sync} */
    public void unbindLeaked(String owner) {
        Map<ServiceConnection, ConnectionDispatcher> leaked;
        synchronized (this) {
            leaked = new LinkedHashMap<>(dispatchers);
            dispatchers.clear();
        }
        leaked.forEach((connection, dispatcher) -> {
            String message = owner + " has leaked ServiceConnection " + connection + " that was originally bound here";
            Log.e("ActivityThread", message, dispatcher.origin());
            SystemCall.ifPossible(
                    () -> manager.reportLeak(message + ":\n" + Log.getStackTraceString(dispatcher.origin())));
            disconnect(dispatcher);
        });
    }
}
