package dev.binderemu.framework.internal.app;

import android.content.ComponentName;
import android.content.ServiceConnection;
import android.os.IBinder;
import android.os.RemoteException;
import dev.binderemu.framework.internal.IServiceConnection;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Stands between the activity manager and one {@link ServiceConnection}, and watches its services for their death. */
final class ConnectionDispatcher extends IServiceConnection.Stub {
    private final ServiceConnection connection;
    private final Executor executor;
    /** Where the app bound, for the report of a leak. */
    private final Throwable origin = new Throwable("Originally bound here:");

    private final Map<ComponentName, Link> links = new HashMap<>();
    private boolean unbound;

    /** Holds the proxy too, since one that is collected takes its death notice along. */
    private record Link(IBinder service, IBinder.DeathRecipient recipient) {
        void cut() {
            service.unlinkToDeath(recipient, 0);
        }
    }

    ConnectionDispatcher(ServiceConnection connection, Executor executor) {
        this.connection = connection;
        this.executor = executor;
    }

    Executor executor() {
        return executor;
    }

    Throwable origin() {
        return origin;
    }

    @Override
    public void connected(ComponentName name, @Nullable IBinder service) {
        executor.execute(() -> {
            if (!replace(name, service)) {
                return;
            }
            if (service == null) {
                connection.onNullBinding(name);
            } else {
                connection.onServiceConnected(name, service);
            }
        });
    }

    @Override
    public void bindingDied(ComponentName name) {
        executor.execute(() -> {
            if (replace(name, null)) {
                connection.onBindingDied(name);
            }
        });
    }

    /** Ends the link to the former binder, if any. Returns whether the app is to hear of the new state. */
    private boolean replace(ComponentName name, @Nullable IBinder service) {
        Link former;
        boolean linked;
        synchronized (this) {
            former = links.get(name);
            if (unbound || (former != null && former.service() == service)) {
                return false;
            }
            links.remove(name);
            linked = service == null || link(name, service);
        }
        if (former != null) {
            former.cut();
            connection.onServiceDisconnected(name);
        }
        return linked;
    }

    /** A service that has died on its way here is not announced. Its successor will be. */
    private boolean link(ComponentName name, IBinder service) {
        Link link = new Link(service, () -> executor.execute(() -> died(name, service)));
        try {
            service.linkToDeath(link.recipient(), 0);
            links.put(name, link);
            return true;
        } catch (RemoteException alreadyDead) {
            return false;
        }
    }

    private void died(ComponentName name, IBinder service) {
        synchronized (this) {
            Link link = links.get(name);
            if (link == null || link.service() != service) {
                return;
            }
            links.remove(name);
        }
        connection.onServiceDisconnected(name);
    }

    /** Callbacks that are still on their way are dropped. */
    synchronized void unbind() {
        unbound = true;
        links.values().forEach(Link::cut);
        links.clear();
    }
}
