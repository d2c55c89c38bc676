package dev.binderemu.activity.internal.service;

import android.content.Intent;
import android.os.BinderProxy;
import android.os.IBinder;
import dev.binderemu.activity.internal.process.ProcessCalls;
import dev.binderemu.runtime.internal.ipc.ControlIoctls;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The clients that bound to a service with Intents that are equal by {@code filterEquals}, and so share one binder. */
final class IntentBindRecord {
    private final ActiveService service;
    private final ProcessCalls calls;
    final Intent intent;
    final List<ConnectionRecord> connections = new ArrayList<>();

    /** What the present instance of the service has been told. */
    private enum Phase {
        NEVER_BOUND,
        BOUND,
        /** {@code onUnbind} returned false, or has not returned. In the first case the service hears no more. */
        UNBOUND,
        WANTS_REBIND
    }

    private Phase phase = Phase.NEVER_BOUND;
    private boolean received;

    @Nullable
    IBinder binder;

    IntentBindRecord(ActiveService service, ProcessCalls calls, Intent intent) {
        this.service = service;
        this.calls = calls;
        this.intent = intent;
    }

    ActiveService service() {
        return service;
    }

    /** Whether {@code onBind} has returned. */
    boolean isReceived() {
        return received;
    }

    boolean hasBinder() {
        return binder != null;
    }

    void add(ConnectionRecord connection) {
        connections.add(connection);
        if (received) {
            connect(connection);
        }
    }

    /** Makes the one call, if any, that the service is owed for clients having come or gone. */
    void update() {
        if (connections.isEmpty()) {
            unbind();
        } else if (phase == Phase.NEVER_BOUND) {
            phase = Phase.BOUND;
            service.request("onBind", (app, call) -> app.bindService(call, service.id, intent), this::publish);
        } else if (phase == Phase.WANTS_REBIND) {
            phase = Phase.BOUND;
            service.request(
                    "onRebind",
                    (app, call) -> app.rebindService(call, service.id, intent),
                    ProcessCalls.Answer.IGNORED);
        }
    }

    private void publish(int unused, @Nullable IBinder published) {
        received = true;
        binder = published;
        if (published instanceof BinderProxy proxy) {
            // Traces, faults and assertions can then name the service.
            ControlIoctls.nameService(proxy, service.name.getClassName());
        }
        connections.forEach(this::connect);
    }

    @SuppressWarnings("NullAway") // The code that AIDL generates does not mark its nullable parameters.
    private void connect(ConnectionRecord connection) {
        calls.tell(connection.client, "onServiceConnected", () -> connection.callback.connected(service.name, binder));
    }

    private void unbind() {
        if (phase == Phase.BOUND) {
            phase = Phase.UNBOUND;
            service.request("onUnbind", (app, call) -> app.unbindService(call, service.id, intent), (rebind, none) -> {
                if (rebind != 0) {
                    phase = Phase.WANTS_REBIND;
                    update();
                }
            });
        }
    }

    /** The clients stay. They learn of the death from the driver, and get the next instance's binder. */
    void forgetInstance() {
        phase = Phase.NEVER_BOUND;
        received = false;
        binder = null;
    }

    /** The service is brought down under its remaining clients. */
    void close() {
        for (ConnectionRecord connection : connections) {
            calls.tell(connection.client, "onBindingDied", () -> connection.callback.bindingDied(service.name));
        }
        connections.clear();
    }
}
