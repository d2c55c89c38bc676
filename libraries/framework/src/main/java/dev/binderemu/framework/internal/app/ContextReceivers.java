package dev.binderemu.framework.internal.app;

import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.IntentFilter;
import android.os.Handler;
import android.util.Log;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The receivers that one context has registered. As on Android, only that context can unregister them. */
final class ContextReceivers {
    private final LoadedApp app;
    private final Map<BroadcastReceiver, ReceiverDispatcher> dispatchers = new LinkedHashMap<>();

    ContextReceivers(LoadedApp app) {
        this.app = app;
    }

    @SuppressWarnings("NullAway") // The code that AIDL generates does not mark its nullable parameters.
    void register(
            Context owner,
            BroadcastReceiver receiver,
            IntentFilter filter,
            @Nullable String permission,
            Handler handler,
            int flags) {
        ReceiverDispatcher dispatcher;
        synchronized (this) {
            dispatcher = dispatchers.computeIfAbsent(
                    receiver, absent -> new ReceiverDispatcher(app, receiver, owner, handler));
        }
        if (!dispatcher.handler.equals(handler)) {
            throw new RuntimeException("Receiver " + receiver + " registered with differing handler (was "
                    + dispatcher.handler + " now " + handler + ")");
        }
        String name = receiver.getClass().getName();
        SystemCall.run(() -> app.manager().registerReceiver(dispatcher, name, filter, permission, flags));
    }

    void unregister(BroadcastReceiver receiver) {
        ReceiverDispatcher dispatcher;
        synchronized (this) {
            dispatcher = dispatchers.remove(receiver);
        }
        if (dispatcher == null) {
            throw new IllegalArgumentException("Receiver not registered: " + receiver);
        }
        dispatcher.unregister();
        SystemCall.run(() -> app.manager().unregisterReceiver(dispatcher));
    }

    /** @param owner the component that was destroyed, such as {@code Service com.example.Sync} */
    void unregisterLeaked(String owner) {
        Map<BroadcastReceiver, ReceiverDispatcher> leaked;
        synchronized (this) {
            leaked = new LinkedHashMap<>(dispatchers);
        }
        leaked.forEach((receiver, dispatcher) -> {
            String message = owner + " has leaked IntentReceiver " + receiver
                    + " that was originally registered here. Are you missing a call to unregisterReceiver()?";
            Log.e("ActivityThread", message, dispatcher.origin);
            SystemCall.ifPossible(
                    () -> app.manager().reportLeak(message + "\n" + Log.getStackTraceString(dispatcher.origin)));
            unregister(receiver);
        });
    }
}
