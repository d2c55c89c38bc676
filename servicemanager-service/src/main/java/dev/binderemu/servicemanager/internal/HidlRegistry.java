package dev.binderemu.servicemanager.internal;

import android.os.Binder;
import android.os.BinderProxy;
import android.os.IBinder;
import android.os.Process;
import android.os.RemoteException;
import dev.binderemu.protocol.internal.hidl.HidlMethod;
import dev.binderemu.runtime.internal.ipc.ControlIoctls;
import dev.binderemu.runtime.internal.ipc.HidlCalls;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * hwservicemanager's names. A service is registered under every interface in its chain. What Android answers with a
 * bare {@code false} throws {@link IllegalStateException} here, with the reason.
 */
final class HidlRegistry {
    private static final int MAX_CHAIN = 64;

    private final Map<HidlName, RegisteredService> services = new TreeMap<>();
    private final ServiceManagerSettings settings;
    private final HeldBinders heldBinders;
    private final HidlManifest manifest;
    private final HidlListeners listeners;
    private final ClientCounter clients;

    HidlRegistry(ServiceManagerSettings settings, HeldBinders heldBinders, HidlManifest manifest) {
        this.settings = settings;
        this.heldBinders = heldBinders;
        this.manifest = manifest;
        this.listeners = new HidlListeners(heldBinders);
        this.clients = new ClientCounter(heldBinders, HidlClientCallback::new);
    }

    /** An isolated process may find nothing, as under Android's SELinux policy. */
    Map<HidlName, RegisteredService> visible() {
        return Process.isIsolatedUid(Binder.getCallingUid()) ? Map.of() : Collections.unmodifiableMap(services);
    }

    @Nullable
    IBinder get(HidlName name) {
        RegisteredService service = visible().get(name);
        if (service == null) {
            return null;
        }
        // A lazy service watches only one of the names in its chain.
        services.values().stream()
                .filter(other -> other.binder() == service.binder())
                .forEach(clients::handOut);
        return service.binder();
    }

    /** As on Android, the manager waits for the service to tell its chain. */
    void add(String instance, IBinder service) {
        requireRightToAdd();
        List<String> chain;
        try {
            chain = HidlCalls.strings(service, HidlMethod.INTERFACE_CHAIN);
        } catch (RemoteException | RuntimeException e) {
            throw new IllegalStateException("The service did not answer interfaceChain: " + e, e);
        }
        add(instance, service, chain);
    }

    void add(String instance, IBinder service, List<String> chain) {
        requireRightToAdd();
        require(
                !chain.isEmpty() && chain.size() <= MAX_CHAIN,
                "An interface chain has 1 to " + MAX_CHAIN + " names, and this one has " + chain.size() + ".");
        List<HidlName> names = chain.stream()
                .distinct()
                .map(link -> new HidlName(link, instance))
                .toList();
        HidlName leaf = names.get(0);
        for (HidlName name : names) {
            requireValid(name);
            if (name.equals(leaf) || !isBase(name)) {
                requireRightToReplace(name);
                require(
                        manifest.lists(name) || !manifest.lists(leaf),
                        leaf + " is declared and its parent is not, so add " + name
                                + " to binder.servicemanager.declared.");
            }
        }
        // The new holds come first, so that a service which registers again is not released in between.
        List<RegisteredService> entries = hold(names, service);
        RegisteredService replaced = services.get(leaf);
        if (replaced != null) {
            removeAll(replaced.binder(), instance);
        }
        for (RegisteredService entry : entries) {
            HidlName name = HidlName.parse(entry.name);
            remove(name);
            services.put(name, entry);
            listeners.announce(name);
        }
        if (service instanceof BinderProxy proxy) {
            ControlIoctls.nameService(proxy, leaf.toString());
        }
    }

    /** All or none. */
    private List<RegisteredService> hold(List<HidlName> names, IBinder service) {
        List<RegisteredService> entries = new ArrayList<>();
        try {
            for (HidlName name : names) {
                HeldBinders.Hold hold = heldBinders.hold(service, dead -> forget(name));
                entries.add(new RegisteredService(name.toString(), hold, false, 0));
            }
        } catch (IllegalStateException e) {
            entries.forEach(entry -> entry.hold.close());
            throw e;
        }
        return entries;
    }

    private void removeAll(IBinder service, String instance) {
        services.entrySet().stream()
                .filter(entry -> entry.getValue().binder() == service
                        && entry.getKey().instance().equals(instance))
                .map(Map.Entry::getKey)
                .toList()
                .forEach(this::remove);
    }

    private void remove(HidlName name) {
        RegisteredService service = services.get(name);
        if (service != null) {
            forget(name);
            service.hold.close();
        }
    }

    private void forget(HidlName name) {
        services.remove(name);
        clients.forget(name.toString());
    }

    void listen(HidlName name, IBinder listener) {
        require(!Process.isIsolatedUid(Binder.getCallingUid()), "An isolated app cannot be notified.");
        requireValid(name);
        listeners.add(name, listener, services.keySet());
    }

    HidlListeners listeners() {
        return listeners;
    }

    void watchClients(HidlName name, IBinder service, IBinder callback) {
        clients.watch(own(name, service), callback);
    }

    /** @param service null for every service */
    boolean unwatchClients(@Nullable IBinder service, IBinder callback) {
        boolean found = false;
        for (RegisteredService entry : services.values()) {
            if (service == null || entry.binder() == service) {
                found |= clients.unwatch(entry.name, callback);
            }
        }
        return found;
    }

    /** Returns false while the service has clients, which is no mistake of the caller's. */
    boolean tryUnregister(HidlName name, IBinder service) {
        RegisteredService entry = own(name, service);
        if (entry.clientPromised || clients.isUsed(entry)) {
            return false;
        }
        removeAll(service, name.instance());
        return true;
    }

    void countClients() {
        clients.onTimer(name -> services.get(HidlName.parse(name)));
    }

    private RegisteredService own(HidlName name, IBinder service) {
        RegisteredService entry = services.get(name);
        if (entry == null || entry.binder() != service) {
            throw new IllegalStateException("That service is not registered as " + name + ".");
        }
        require(entry.pid == Binder.getCallingPid(), "Only the process that registered " + name + " may do that.");
        return entry;
    }

    private void requireRightToAdd() {
        int uid = Binder.getCallingUid();
        require(
                Process.isCoreUid(uid) || (settings.appsMayRegister() && !Process.isIsolatedUid(uid)),
                "App UIDs cannot add services.");
    }

    private void requireRightToReplace(HidlName name) {
        int uid = Binder.getCallingUid();
        RegisteredService present = services.get(name);
        if (present != null && present.uid != uid && !Process.isCoreUid(uid)) {
            throw new IllegalStateException(
                    "Uid " + uid + " cannot replace " + name + ", which belongs to uid " + present.uid + ".");
        }
    }

    /** Every chain ends with it, so its instances belong to whoever came last. */
    private static boolean isBase(HidlName name) {
        return name.interfaceName().equals(HidlMethod.BASE);
    }

    private static void requireValid(HidlName name) {
        require(
                name.isValid(),
                "A HIDL name looks like package@1.0::IInterface/instance, which '" + name + "' does not.");
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(otherwise);
        }
    }
}
