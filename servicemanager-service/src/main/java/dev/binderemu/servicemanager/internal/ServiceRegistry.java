package dev.binderemu.servicemanager.internal;

import android.os.Binder;
import android.os.BinderProxy;
import android.os.ConnectionInfo;
import android.os.IBinder;
import android.os.IClientCallback;
import android.os.IServiceCallback;
import android.os.IServiceManager;
import android.os.Parcel;
import android.os.Process;
import android.os.RemoteException;
import android.os.ServiceDebugInfo;
import dev.binderemu.protocol.internal.hidl.HidlToken;
import dev.binderemu.protocol.internal.note.CallNote;
import dev.binderemu.runtime.internal.ipc.ControlIoctls;
import dev.binderemu.runtime.internal.ipc.ProxyAccess;
import dev.binderemu.runtime.internal.parcel.HidlReader;
import dev.binderemu.runtime.internal.parcel.ParcelAccess;
import dev.binderemu.runtime.internal.parcel.ParcelBuffer;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The object behind handle 0. Calls and deaths arrive on one thread, and its monitor keeps the timer's apart. */
final class ServiceRegistry extends IServiceManager.Stub {
    private final ServiceManagerSettings settings;
    private final Map<String, RegisteredService> services = new TreeMap<>();
    private final HeldBinders heldBinders = new HeldBinders(this);
    private final CallbackTable<IServiceCallback> waiting =
            new CallbackTable<>(heldBinders, IServiceCallback.Stub::asInterface);
    private final ClientCounter clients = new ClientCounter(heldBinders, IClientCallback.Stub::asInterface);
    private final ProtocolMismatch mismatch;
    private final @Nullable HidlManagerStub hidl;

    ServiceRegistry(ServiceManagerSettings settings) {
        this.settings = settings;
        this.mismatch = new ProtocolMismatch(settings.context());
        this.hidl =
                settings.context().equals(HidlToken.CONTEXT) ? new HidlManagerStub(settings, heldBinders, this) : null;
    }

    @Override
    public synchronized boolean onTransact(int code, Parcel data, Parcel reply, int flags) throws RemoteException {
        try {
            if (hidl != null && new HidlReader(data).token() != null) {
                return hidl.onTransact(code, data, reply);
            }
            String problem = mismatch.in(code, data);
            if (problem != null) {
                ParcelAccess.buffer(data).note(new CallNote(CallNote.PROTOCOL, problem));
            }
            return super.onTransact(code, data, reply, flags);
        } finally {
            ParcelBuffer request = ParcelAccess.buffer(data);
            for (int index = 0; index < request.objectCount(); index++) {
                if (request.object(index) instanceof IBinder object) {
                    heldBinders.releaseUnlessHeld(object);
                }
            }
        }
    }

    /** On Android this also has init start a lazy service that is missing. This device has no init. */
    @Override
    public @Nullable IBinder getService(String name) {
        return checkService(name);
    }

    @Override
    public @Nullable IBinder checkService(String name) {
        RegisteredService service = services.get(name);
        if (service == null || (!service.allowIsolated && callerIsIsolated())) {
            return null;
        }
        clients.handOut(service);
        return service.binder();
    }

    @Override
    public void addService(String name, @Nullable IBinder binder, boolean allowIsolated, int dumpPriority) {
        if (binder == null) {
            throw new NullPointerException("Null binder.");
        }
        requireRightToName(name);
        ServiceNames.requireValid(name);
        requireDeclaredIfStable(name, binder);
        HeldBinders.Hold hold = heldBinders.hold(binder, dead -> services.remove(name));
        RegisteredService service = new RegisteredService(name, hold, allowIsolated, dumpPriority);
        if (binder instanceof BinderProxy proxy) {
            ControlIoctls.nameService(proxy, name);
        }
        RegisteredService replaced = services.put(name, service);
        if (replaced != null) {
            service.hasClients = replaced.hasClients;
            replaced.hold.close();
        }
        if (waiting.names().contains(name)) {
            clients.handOut(service);
            waiting.tellAll(name, listener -> listener.onRegistration(name, binder));
        }
    }

    private void requireRightToName(String name) {
        int uid = Binder.getCallingUid();
        if (Process.isCoreUid(uid)) {
            return;
        }
        if (!settings.appsMayRegister() || callerIsIsolated()) {
            throw new SecurityException("App UIDs cannot add services.");
        }
        RegisteredService present = services.get(name);
        if (present != null && present.uid != uid) {
            throw new SecurityException(
                    "Uid " + uid + " cannot replace '" + name + "', which belongs to uid " + present.uid + ".");
        }
    }

    /** The vendor's own manager reads no manifest. */
    private void requireDeclaredIfStable(String name, IBinder binder) {
        boolean stable =
                binder instanceof BinderProxy proxy && ProxyAccess.handle(proxy).hasVintfStability();
        if (stable && !isDeclared(name) && !settings.context().equals("vndbinder")) {
            throw new IllegalArgumentException("VINTF declaration error. A service with @VintfStability must be"
                    + " declared, so add " + name + " to binder.servicemanager.declared.");
        }
    }

    private static boolean callerIsIsolated() {
        return Process.isIsolatedUid(Binder.getCallingUid());
    }

    @Override
    public String[] listServices(int dumpPriority) {
        return services.values().stream()
                .filter(service -> (service.dumpPriority & dumpPriority) != 0)
                .map(service -> service.name)
                .toArray(String[]::new);
    }

    @Override
    public void registerForNotifications(String name, @Nullable IServiceCallback callback) {
        if (callerIsIsolated()) {
            throw new SecurityException("An isolated app cannot be notified.");
        }
        ServiceNames.requireValid(name);
        if (callback == null) {
            throw new NullPointerException("Null callback.");
        }
        waiting.add(name, callback.asBinder());
        RegisteredService service = services.get(name);
        if (service != null) {
            waiting.tell(callback.asBinder(), listener -> listener.onRegistration(name, service.binder()));
        }
    }

    @Override
    public void unregisterForNotifications(String name, @Nullable IServiceCallback callback) {
        if (callback == null || !waiting.remove(name, callback.asBinder())) {
            throw new IllegalStateException("Nothing to unregister.");
        }
    }

    @Override
    public boolean isDeclared(String name) {
        return settings.declared().contains(name);
    }

    @Override
    public String[] getDeclaredInstances(String iface) {
        String prefix = iface + "/";
        return settings.declared().stream()
                .filter(name -> name.startsWith(prefix))
                .map(name -> name.substring(prefix.length()))
                .distinct()
                .sorted()
                .toArray(String[]::new);
    }

    /** Nothing here comes from an APEX. */
    @Override
    public @Nullable String updatableViaApex(String name) {
        return null;
    }

    @Override
    public String[] getUpdatableNames(String apexName) {
        return new String[0];
    }

    /** No declared service is reached by socket. */
    @Override
    public @Nullable ConnectionInfo getConnectionInfo(String name) {
        return null;
    }

    @Override
    public void registerClientCallback(String name, @Nullable IBinder binder, @Nullable IClientCallback callback) {
        if (callback == null) {
            throw new NullPointerException("Callback null.");
        }
        RegisteredService service = services.get(name);
        if (service == null) {
            throw new IllegalArgumentException("Service doesn't exist.");
        }
        requireOwner(service);
        if (service.binder() != binder) {
            throw new IllegalArgumentException("Service mismatch.");
        }
        clients.watch(service, callback.asBinder());
    }

    @Override
    public void tryUnregisterService(String name, @Nullable IBinder binder) {
        if (binder == null) {
            throw new NullPointerException("Null service.");
        }
        RegisteredService service = services.get(name);
        if (service == null) {
            throw new IllegalStateException("Service not registered.");
        }
        requireOwner(service);
        if (service.binder() != binder) {
            throw new IllegalStateException("Different service registered under this name.");
        }
        if (service.clientPromised) {
            throw new IllegalStateException("Can't unregister, pending client.");
        }
        if (clients.isUsed(service)) {
            service.clientPromised = true;
            throw new IllegalStateException("Can't unregister, known client.");
        }
        services.remove(name);
        service.hold.close();
    }

    private static void requireOwner(RegisteredService service) {
        if (service.pid != Binder.getCallingPid() || service.uid != Binder.getCallingUid()) {
            throw new UnsupportedOperationException("Only the process that registered a service may do that.");
        }
    }

    @Override
    public ServiceDebugInfo[] getServiceDebugInfo() {
        return services.values().stream().map(ServiceRegistry::debugInfo).toArray(ServiceDebugInfo[]::new);
    }

    private static ServiceDebugInfo debugInfo(RegisteredService service) {
        ServiceDebugInfo info = new ServiceDebugInfo();
        info.name = service.name;
        info.debugPid = service.pid;
        return info;
    }

    synchronized void countClients() {
        clients.onTimer(services::get);
        if (hidl != null) {
            hidl.countClients();
        }
    }
}
