package dev.binderemu.servicemanager.internal;

import android.os.BinderProxy;
import android.os.IBinder;
import android.os.IClientCallback;
import dev.binderemu.runtime.internal.ipc.ControlIoctls;
import java.io.IOException;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tells lazy services whether they have clients: at once when they gain one, and on the timer when all have gone. */
final class ClientCounter {
    /** The references that are no client's: the service manager's own. */
    private static final int KNOWN_AT_REST = 1;
    /** During a call, one more is allowed for the transaction that may be carrying the service. */
    private static final int KNOWN_IN_A_CALL = 2;

    private final CallbackTable<IClientCallback> callbacks;

    ClientCounter(HeldBinders heldBinders, Function<IBinder, IClientCallback> asInterface) {
        callbacks = new CallbackTable<>(heldBinders, asInterface);
    }

    private Set<String> watchedNames() {
        return callbacks.names();
    }

    void watch(RegisteredService service, IBinder callback) {
        callbacks.add(service.name, callback);
        if (service.hasClients) {
            callbacks.tell(callback, listener -> listener.onClients(service.binder(), true));
        }
        count(service, KNOWN_IN_A_CALL);
    }

    /** Returns whether the callback was there. */
    boolean unwatch(String name, IBinder callback) {
        return callbacks.remove(name, callback);
    }

    void forget(String name) {
        callbacks.removeAll(name);
    }

    /** The service is on its way to a client, and may not leave before the next count. */
    void handOut(RegisteredService service) {
        service.clientPromised = true;
        count(service, KNOWN_IN_A_CALL);
        service.clientPromised = true;
    }

    /** A service that nobody watches counts as used, since nothing is known of its clients. */
    boolean isUsed(RegisteredService service) {
        count(service, KNOWN_IN_A_CALL);
        return service.hasClients || !watchedNames().contains(service.name);
    }

    void onTimer(Function<String, @Nullable RegisteredService> byName) {
        for (String name : watchedNames()) {
            RegisteredService service = byName.apply(name);
            if (service != null && !count(service, KNOWN_AT_REST) && service.hasClients) {
                tell(service, false);
            }
        }
    }

    /** Announces a first client, and returns whether the driver sees any. */
    private boolean count(RegisteredService service, int known) {
        if (!watchedNames().contains(service.name)) {
            return true;
        }
        boolean seen = references(service.binder()) > known;
        if ((seen || service.clientPromised) && !service.hasClients) {
            tell(service, true);
        }
        service.clientPromised = false;
        return seen;
    }

    private static int references(IBinder service) {
        try {
            return service instanceof BinderProxy proxy ? ControlIoctls.strongCount(proxy) : Integer.MAX_VALUE;
        } catch (IOException e) {
            return Integer.MAX_VALUE;
        }
    }

    private void tell(RegisteredService service, boolean hasClients) {
        service.hasClients = hasClients;
        callbacks.tellAll(service.name, listener -> listener.onClients(service.binder(), hasClients));
    }
}
