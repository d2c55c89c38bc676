package dev.binderemu.activity.internal;

import android.os.IBinder;
import android.os.IPermissionController;
import android.os.Process;
import android.os.RemoteException;
import android.os.ServiceManager;
import com.android.internal.os.BinderInternal;
import dev.binderemu.activity.internal.pm.PackageManagerService;
import dev.binderemu.activity.internal.pm.PackageRegistry;
import dev.binderemu.activity.internal.pm.PermissionService;
import dev.binderemu.activity.internal.process.ProcessLauncher;
import dev.binderemu.activity.internal.state.ActivityDelays;
import dev.binderemu.activity.internal.state.StateLock;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.framework.internal.IActivityManager;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.runtime.ProcessState;
import java.io.UncheckedIOException;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The activity manager as a process of the device. While its driver or its service manager is away, it waits. */
public final class ActivityManagerServer implements AutoCloseable {
    /** Its pid on the device, below those that {@link DeviceHome#nextPid} hands out. */
    public static final int PID = 600;

    private static final Logger log = LoggerFactory.getLogger(ActivityManagerServer.class);
    private static final Identity IDENTITY = new Identity(PID, Process.SYSTEM_UID, Identity.SYSTEM_SERVER);
    private static final long RETRY_MILLIS = 100;

    private final Supplier<ProcessState> connection;
    private final AppSupervisor apps;
    private final ProxyLimitService proxyLimit;
    private final ScheduledExecutorService joiner =
            Executors.newSingleThreadScheduledExecutor(StateLock.daemons("activity-join"));
    private @Nullable ProcessState process;
    /** Held for its death notice. */
    private volatile @Nullable IBinder serviceManager;

    private volatile String problem = "It has not reached its driver yet.";

    private ActivityManagerServer(
            Supplier<ProcessState> connection, AppSupervisor apps, ProcessLauncher launcher, BooleanSupplier strict) {
        this.proxyLimit = new ProxyLimitService(apps, launcher, strict);
        this.connection = connection;
        this.apps = apps;
    }

    /**
     * Returns with its service published if the context is running, and otherwise goes on trying in the background.
     *
     * @param connection sets the context, and how its driver is reached
     */
    public static ActivityManagerServer start(
            DeviceHome home,
            UnaryOperator<ProcessState.Builder> connection,
            ProcessLauncher launcher,
            Supplier<ActivityDelays> delays) {
        return start(
                () -> connect(home, connection),
                () -> DeviceHome.freshUid(home.nextPid()),
                home::isStrict,
                launcher,
                delays);
    }

    /**
     * The same for a device whose folder is out of reach.
     *
     * @param connection makes a process with the system server's uid and label
     * @param strict whether the whole device is in strict mode
     */
    public static ActivityManagerServer start(
            Supplier<ProcessState> connection,
            IntSupplier freshUids,
            BooleanSupplier strict,
            ProcessLauncher launcher,
            Supplier<ActivityDelays> delays) {
        PackageRegistry packages = new PackageRegistry(freshUids::getAsInt);
        ActivityManagerServer server =
                new ActivityManagerServer(connection, new AppSupervisor(packages, launcher, delays), launcher, strict);
        server.join();
        return server;
    }

    /** Publishes the services now if they are not published, and does not wait for the next try. */
    public synchronized void join() {
        if (isServing() || joiner.isShutdown()) {
            return;
        }
        try {
            ProcessState self = ownProcess();
            self.startThreadPool();
            self.run(this::publish);
        } catch (IllegalStateException | UncheckedIOException e) {
            problem = String.valueOf(e.getMessage());
            if (process != null && !process.context().isOpen()) {
                process.close();
                process = null;
            }
            joiner.schedule(this::join, RETRY_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    /** The secret is read each time, since a device that starts again may have a new one. */
    private static ProcessState connect(DeviceHome home, UnaryOperator<ProcessState.Builder> connection) {
        DeviceSecret secret = home.secret()
                .orElseThrow(() -> new IllegalStateException("No driver has started in " + home.path() + "."));
        return connection
                .apply(ProcessState.builder().name("system_server").home(home.path()))
                .credential(secret.issue(IDENTITY).token())
                .build();
    }

    private ProcessState ownProcess() {
        if (process == null) {
            process = connection.get();
        }
        return process;
    }

    private void publish() {
        IBinder manager = BinderInternal.getContextObject();
        if (manager == null) {
            throw new IllegalStateException("Its context has no service manager.");
        }
        ActivityManagerService service = new ActivityManagerService(apps, new PackageManagerService(apps.packages));
        service.setExtension(proxyLimit);
        ServiceManager.addService(IPermissionController.NAME, new PermissionService(apps.packages), true);
        ServiceManager.addService(IActivityManager.NAME, service, true);
        serviceManager = manager;
        try {
            manager.linkToDeath(() -> rejoin(manager), 0);
        } catch (RemoteException e) {
            rejoin(manager);
        }
    }

    private void rejoin(IBinder dead) {
        try {
            joiner.execute(() -> {
                if (serviceManager == dead) {
                    log.info("The activity manager has lost its service manager, and waits for another.");
                    problem = "Its service manager has gone away.";
                    join();
                }
            });
        } catch (RejectedExecutionException closed) {
            // The death was this service's own.
        }
    }

    public AppSupervisor apps() {
        return apps;
    }

    public boolean isServing() {
        IBinder manager = serviceManager;
        return manager != null && manager.isBinderAlive();
    }

    /** Why it is not serving, while it is not. */
    public String problem() {
        return problem;
    }

    /** Its apps end with it. */
    @Override
    public synchronized void close() {
        joiner.shutdownNow();
        apps.close();
        if (process != null) {
            process.close();
        }
    }
}
