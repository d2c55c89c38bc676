package android.os;

import android.util.Log;
import dev.binderemu.runtime.DeviceUnavailableException;
import dev.binderemu.runtime.internal.process.LocalContext;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * One wait for a name. A notification only prompts another look, and there is one every so often anyway, because the
 * pool may have no thread free to take the notification and a restarted service manager has forgotten the request.
 */
@NullMarked
final class ServiceWaiter extends IServiceCallback.Stub {
    private static final Duration LOOK_AGAIN = Duration.ofSeconds(1);
    private static final Duration LOOK_AGAIN_UNWATCHED = Duration.ofMillis(100);

    private final LocalContext context;
    private final String name;
    private final Semaphore registered = new Semaphore(0);
    /** The service manager that has been asked to notify. */
    private @Nullable IServiceManager watching;

    private ServiceWaiter(LocalContext context, String name) {
        this.context = context;
        this.name = name;
    }

    static @Nullable IBinder await(LocalContext context, String name, Duration timeout) throws InterruptedException {
        ServiceWaiter waiter = new ServiceWaiter(context, name);
        try {
            return waiter.await(timeout);
        } catch (SecurityException | IllegalArgumentException e) {
            Log.w("ServiceManager", "Cannot wait for " + name + ": " + e.getMessage());
            return null;
        } finally {
            waiter.stopWatching();
        }
    }

    private @Nullable IBinder await(Duration timeout) throws InterruptedException {
        long start = System.nanoTime();
        while (true) {
            IBinder service = look();
            Duration left = timeout.minusNanos(System.nanoTime() - start);
            if (service != null || left.isNegative()) {
                return service;
            }
            Duration pause = watching == null ? LOOK_AGAIN_UNWATCHED : LOOK_AGAIN;
            registered.tryAcquire((left.compareTo(pause) < 0 ? left : pause).toNanos(), TimeUnit.NANOSECONDS);
        }
    }

    private @Nullable IBinder look() {
        try {
            IServiceManager manager = context.serviceManager();
            IBinder service = manager.getService(name);
            if (service == null && watching == null) {
                manager.registerForNotifications(name, this);
                watching = manager;
            }
            return service;
        } catch (RemoteException | DeviceUnavailableException e) {
            watching = null;
            return null;
        }
    }

    private void stopWatching() {
        try {
            if (watching != null) {
                watching.unregisterForNotifications(name, this);
            }
        } catch (RemoteException | IllegalStateException e) {
            // The service manager that knew of this wait is gone.
        }
    }

    @Override
    public void onRegistration(String registeredName, IBinder service) {
        registered.release();
    }
}
