package dev.binderemu.starter.internal.device;

import android.os.DeadObjectException;
import android.os.IBinder;
import android.os.IServiceCallback;
import android.os.RemoteException;
import android.os.ServiceManager;
import dev.binderemu.runtime.BinderContext;
import dev.binderemu.runtime.Binding;
import dev.binderemu.runtime.DeviceUnavailableException;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.starter.ServiceDiedEvent;
import dev.binderemu.starter.ServiceRegisteredEvent;
import dev.binderemu.starter.internal.ServiceName;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Follows one name: which object has it now, and when that dies. */
public final class RemoteService {
    private static final Logger log = LoggerFactory.getLogger(RemoteService.class);
    private static final long NO_DRIVER_PAUSE_MILLIS = 100;

    private final ServiceName name;
    private final BinderContext context;
    private final EventDispatcher events;
    /** Those that have had the name and are not known to be dead. Holding a proxy keeps its link to death. */
    private final Set<IBinder> living = new HashSet<>();

    private volatile @Nullable IBinder current;

    private final IServiceCallback registrations = new IServiceCallback.Stub() {
        @Override
        public void onRegistration(String registered, IBinder binder) {
            found(binder);
        }
    };

    RemoteService(ServiceName name, BinderContext context, EventDispatcher events) {
        this.name = name;
        this.context = context;
        this.events = events;
    }

    public ServiceName name() {
        return name;
    }

    public ProcessState process() {
        return context.process();
    }

    /** Asks the service manager of the thread's context for news of the name. */
    void watch() throws RemoteException {
        ServiceManager.registerForNotifications(name.name(), registrations);
    }

    boolean isAvailable() {
        IBinder known = current;
        return known != null && known.isBinderAlive();
    }

    /** @throws DeadObjectException if there is no such service, even after the wait */
    public IBinder resolve(Duration wait) throws RemoteException {
        IBinder known = current;
        if (known != null && known.isBinderAlive()) {
            return known;
        }
        Binding binding = context.bind();
        try (binding) {
            return await(wait);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RemoteException("the thread was interrupted while it waited for the service " + name);
        }
    }

    private IBinder await(Duration wait) throws InterruptedException, DeadObjectException {
        long start = System.nanoTime();
        DeviceUnavailableException noDevice;
        Duration left = wait;
        do {
            noDevice = null;
            try {
                IBinder binder = ServiceManager.waitForService(name.name(), left);
                if (binder != null && found(binder)) {
                    return binder;
                }
            } catch (DeviceUnavailableException e) {
                noDevice = e;
            }
            Thread.sleep(Math.min(NO_DRIVER_PAUSE_MILLIS, left.toMillis()));
            left = wait.minusNanos(System.nanoTime() - start);
        } while (!left.isNegative());
        DeadObjectException absent = new DeadObjectException("no service " + name + " appeared within "
                + wait.toMillis() + " ms (binder.lookup-wait), so nothing was sent"
                + (noDevice == null ? "" : ". " + noDevice.getMessage()));
        absent.initCause(noDevice);
        throw absent;
    }

    /** Returns false if the object has died since it was named. */
    private synchronized boolean found(IBinder binder) {
        if (!living.contains(binder)) {
            IBinder former = current;
            if (former != null && !former.isBinderAlive()) {
                died(former);
            }
            try {
                binder.linkToDeath(() -> died(binder), 0);
            } catch (RemoteException dead) {
                return false;
            }
            living.add(binder);
            log.debug("Found the service {}", name);
            events.post(new ServiceRegisteredEvent(context, name.context(), name.name()));
        }
        boolean alive = binder.isBinderAlive();
        if (alive) {
            current = binder;
        }
        return alive;
    }

    /** The death of an object that another has replaced under the name is no news. */
    private synchronized void died(IBinder binder) {
        living.remove(binder);
        if (current == binder) {
            current = null;
            log.info("The service {} has died", name);
            events.post(new ServiceDiedEvent(context, name.context(), name.name()));
        }
    }
}
