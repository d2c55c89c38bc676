package android.os;

import dev.binderemu.runtime.DeviceUnavailableException;
import dev.binderemu.runtime.internal.process.LocalContext;
import dev.binderemu.runtime.internal.process.ThreadBinding;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * The names of one context: the one that the current thread is bound to, else its process's default.
 *
 * <p>Every method throws {@link DeviceUnavailableException} if the context's driver or service manager is not running.
 */
public final class ServiceManager {
    private ServiceManager() {}

    /** The service, or null if none has the name now. */
    public static @Nullable IBinder getService(String name) {
        return checkService(name);
    }

    public static IBinder getServiceOrThrow(String name) throws ServiceNotFoundException {
        IBinder service = getService(name);
        if (service == null) {
            throw new ServiceNotFoundException(name);
        }
        return service;
    }

    public static @Nullable IBinder checkService(String name) {
        try {
            return manager().checkService(name);
        } catch (RemoteException e) {
            throw unavailable(e);
        }
    }

    /**
     * Waits for the service, also through restarts of the driver and the service manager. As on Android, an interrupt
     * does not end the wait, and the result is null if the service manager refuses to watch the name.
     */
    public static @Nullable IBinder waitForService(String name) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return waitForService(name, ChronoUnit.FOREVER.getDuration());
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** The same, but null after {@code timeout}. Android has no such method. */
    public static @Nullable IBinder waitForService(String name, Duration timeout) throws InterruptedException {
        LocalContext context = ThreadBinding.context();
        context.open();
        return ServiceWaiter.await(context, name, timeout);
    }

    /** Waits for the service if it is declared, and is null otherwise. */
    public static @Nullable IBinder waitForDeclaredService(String name) {
        return isDeclared(name) ? waitForService(name) : null;
    }

    public static void addService(String name, IBinder service) {
        addService(name, service, false);
    }

    public static void addService(String name, IBinder service, boolean allowIsolated) {
        addService(name, service, allowIsolated, IServiceManager.DUMP_FLAG_PRIORITY_DEFAULT);
    }

    /**
     * Publishes a service until its process dies or another takes the name.
     *
     * @throws SecurityException if this process may not have the name
     * @throws IllegalArgumentException unless the name is 1 to 127 characters of {@code A-Za-z0-9_-./}
     */
    public static void addService(String name, IBinder service, boolean allowIsolated, int dumpPriority) {
        try {
            manager().addService(name, service, allowIsolated, dumpPriority);
        } catch (RemoteException e) {
            throw unavailable(e);
        }
    }

    /** Every name, sorted. */
    public static String[] listServices() {
        try {
            return manager().listServices(IServiceManager.DUMP_FLAG_PRIORITY_ALL);
        } catch (RemoteException e) {
            throw unavailable(e);
        }
    }

    /** Asks to be told of each service that gets the name, and at once of one that has it. */
    public static void registerForNotifications(String name, IServiceCallback callback) throws RemoteException {
        manager().registerForNotifications(name, callback);
    }

    public static void unregisterForNotifications(String name, IServiceCallback callback) throws RemoteException {
        manager().unregisterForNotifications(name, callback);
    }

    public static boolean isDeclared(String name) {
        try {
            return manager().isDeclared(name);
        } catch (RemoteException e) {
            throw unavailable(e);
        }
    }

    public static String[] getDeclaredInstances(String iface) {
        try {
            return manager().getDeclaredInstances(iface);
        } catch (RemoteException e) {
            throw unavailable(e);
        }
    }

    public static ServiceDebugInfo[] getServiceDebugInfo() {
        try {
            return manager().getServiceDebugInfo();
        } catch (RemoteException e) {
            throw unavailable(e);
        }
    }

    private static IServiceManager manager() {
        return ThreadBinding.context().serviceManager();
    }

    private static DeviceUnavailableException unavailable(RemoteException cause) {
        return ThreadBinding.context().noServiceManager(cause);
    }

    /** No service has the name. */
    public static class ServiceNotFoundException extends Exception {
        private static final long serialVersionUID = 1L;

        public ServiceNotFoundException(String name) {
            super("No service published for: " + name);
        }
    }
}
