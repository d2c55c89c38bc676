package dev.binderemu.runtime;

import android.os.IBinder;
import android.os.IClientCallback;
import android.os.IServiceManager;
import android.os.RemoteException;
import android.util.Log;
import dev.binderemu.runtime.internal.process.LocalContext;
import dev.binderemu.runtime.internal.process.ThreadBinding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Publishes services that go away together once none of them has a client, as libbinder's class of this name does.
 * The service manager looks every 5 seconds, and a Java client counts until its proxy is collected.
 */
public final class LazyServiceRegistrar {
    private final LocalContext context = ThreadBinding.context();
    private final Runnable whenUnused;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private boolean persist;

    private static final class Entry {
        final IBinder service;
        boolean hasClients;

        Entry(IBinder service) {
            this.service = service;
        }
    }

    /** One object for all of the services, so that the one-way notices about them arrive in order. */
    private final IClientCallback callback = new IClientCallback.Stub() {
        @Override
        public void onClients(IBinder service, boolean hasClients) {
            if (recordClients(service, hasClients)) {
                whenUnused.run();
            }
        }
    };

    /**
     * Works in the context that the current thread is bound to.
     *
     * @param whenUnused runs once every service has been withdrawn, where a process on Android exits
     */
    public LazyServiceRegistrar(Runnable whenUnused) {
        this.whenUnused = whenUnused;
    }

    public synchronized void registerService(String name, IBinder service) {
        try {
            IServiceManager manager = context.serviceManager();
            manager.addService(name, service, false, IServiceManager.DUMP_FLAG_PRIORITY_DEFAULT);
            if (entries.put(name, new Entry(service)) == null) {
                manager.registerClientCallback(name, service, callback);
            }
        } catch (RemoteException e) {
            throw context.noServiceManager(e);
        }
    }

    /** Keeps the services published while it is on, clients or none. */
    public void forcePersist(boolean on) {
        if (recordPersist(on)) {
            whenUnused.run();
        }
    }

    private synchronized boolean recordPersist(boolean on) {
        persist = on;
        return withdrawIfUnused();
    }

    private synchronized boolean recordClients(IBinder service, boolean hasClients) {
        for (Entry entry : entries.values()) {
            if (entry.service == service) {
                entry.hasClients = hasClients;
            }
        }
        return withdrawIfUnused();
    }

    private boolean withdrawIfUnused() {
        if (persist || entries.isEmpty() || entries.values().stream().anyMatch(entry -> entry.hasClients)) {
            return false;
        }
        try {
            return withdrawAllOrNone(context.serviceManager());
        } catch (RemoteException | DeviceUnavailableException e) {
            Log.w("LazyServiceRegistrar", "The services could not be withdrawn: " + e.getMessage());
            return false;
        }
    }

    private boolean withdrawAllOrNone(IServiceManager manager) throws RemoteException {
        List<Map.Entry<String, Entry>> withdrawn = new ArrayList<>();
        try {
            for (Map.Entry<String, Entry> named : entries.entrySet()) {
                manager.tryUnregisterService(named.getKey(), named.getValue().service);
                withdrawn.add(named);
            }
        } catch (IllegalStateException | UnsupportedOperationException clientCame) {
            for (Map.Entry<String, Entry> named : withdrawn) {
                manager.addService(
                        named.getKey(), named.getValue().service, false, IServiceManager.DUMP_FLAG_PRIORITY_DEFAULT);
            }
            return false;
        }
        entries.clear();
        return true;
    }
}
