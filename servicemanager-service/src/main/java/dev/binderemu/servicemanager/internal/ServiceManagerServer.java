package dev.binderemu.servicemanager.internal;

import android.os.IServiceManager;
import android.os.Process;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.runtime.Binding;
import dev.binderemu.runtime.DeviceUnavailableException;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.runtime.internal.ipc.DriverSession;
import dev.binderemu.runtime.internal.process.ThreadBinding;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One context's running service manager. It serves on one thread. While its driver is away it waits, and then starts
 * again with no names, since they all died with the driver.
 */
public final class ServiceManagerServer implements AutoCloseable {
    private static final Logger log = LoggerFactory.getLogger(ServiceManagerServer.class);
    private static final long RETRY_MILLIS = 50;
    /** A driver that is starting beside this service is not worth a line in the log. */
    private static final int QUIET_RETRIES = 200;

    private final ServiceManagerSettings settings;
    private final Identity identity;
    private final CompletableFuture<Boolean> firstTry = new CompletableFuture<>();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final ScheduledExecutorService timer;
    private @Nullable ProcessState process;
    private volatile @Nullable ServiceRegistry registry;
    private volatile String problem = "It has not reached its driver yet.";

    private ServiceManagerServer(ServiceManagerSettings settings) {
        this.settings = settings;
        this.identity = new Identity(settings.home().nextPid(), Process.SYSTEM_UID, Identity.SERVICE_MANAGER);
        this.timer = Executors.newSingleThreadScheduledExecutor(task -> daemon(task, "-timer"));
    }

    /** Returns as the context's manager if the driver is running, and otherwise goes on trying in the background. */
    public static ServiceManagerServer start(ServiceManagerSettings settings) {
        ServiceManagerServer server = new ServiceManagerServer(settings);
        server.daemon(server::serveUntilClosed, "").start();
        long interval = settings.clientCheckInterval().toMillis();
        server.timer.scheduleWithFixedDelay(server::countClients, interval, interval, TimeUnit.MILLISECONDS);
        server.firstTry.join();
        return server;
    }

    private Thread daemon(Runnable task, String suffix) {
        Thread thread = new Thread(null, task, "servicemanager-" + settings.context() + suffix, 0, false);
        thread.setDaemon(true);
        return thread;
    }

    private void serveUntilClosed() {
        try {
            int failures = 0;
            do {
                failures = serveOneDriver() ? 0 : failures + 1;
                firstTry.complete(false);
                if (failures == QUIET_RETRIES) {
                    log.warn("The service manager of {} is waiting. {}", settings.context(), problem);
                }
            } while (!closed.await(RETRY_MILLIS, TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            problem = "Its thread was interrupted.";
        } catch (RuntimeException | Error e) {
            problem = "It failed with " + e;
            firstTry.completeExceptionally(e);
            throw e;
        }
    }

    /** Returns when there is no driver any more, with whether there was one. */
    private boolean serveOneDriver() {
        try (ProcessState self = newProcess()) {
            Binding binding = self.bind();
            try (binding) {
                ServiceRegistry names = new ServiceRegistry(settings);
                names.addService("manager", names, false, IServiceManager.DUMP_FLAG_PRIORITY_DEFAULT);
                DriverSession session = ThreadBinding.context().session();
                session.controls().becomeContextManager(names);
                registry = names;
                firstTry.complete(true);
                session.pool().join();
                problem = "Its driver has gone away.";
                return true;
            }
        } catch (IOException e) {
            problem = "The driver would not make it the context manager: " + e.getMessage();
        } catch (IllegalStateException | UncheckedIOException e) {
            problem = String.valueOf(e.getMessage());
        } finally {
            registry = null;
        }
        return false;
    }

    /** The secret is read each time, since a device that starts again may have a new one. */
    private synchronized ProcessState newProcess() {
        if (closed.getCount() == 0) {
            throw new IllegalStateException("It was stopped.");
        }
        DeviceHome home = settings.home();
        ProcessState.Builder builder = ProcessState.builder()
                .name(programName())
                .home(home.path())
                .defaultContext(settings.context())
                .credential(home.secret()
                        .orElseThrow(this::noSecret)
                        .issue(identity)
                        .token())
                .maxThreads(0);
        if (settings.driver() != null) {
            builder.endpoint(settings.context(), settings.driver().toString());
        }
        if (settings.tls() != null) {
            builder.sslContext(settings.tls());
        }
        if (settings.silenceTimeout() != null) {
            builder.silenceTimeout(settings.silenceTimeout());
        }
        ProcessState built = builder.build();
        process = built;
        return built;
    }

    private DeviceUnavailableException noSecret() {
        return new DeviceUnavailableException(
                "No driver has started in " + settings.home().path() + ".", null);
    }

    private String programName() {
        return switch (settings.context()) {
            case "hwbinder" -> "hwservicemanager";
            case "vndbinder" -> "vndservicemanager";
            default -> "servicemanager";
        };
    }

    private void countClients() {
        ServiceRegistry names = registry;
        if (names != null) {
            names.countClients();
        }
    }

    public int pid() {
        return identity.pid();
    }

    /** Whether it is its context's manager now. */
    public boolean isServing() {
        return registry != null;
    }

    /** Why it is not serving, while it is not. */
    public String problem() {
        return problem;
    }

    /** Returns when the driver has dealt with its death, so that another can take its place. */
    @Override
    public synchronized void close() {
        closed.countDown();
        timer.shutdown();
        if (process != null) {
            process.close();
        }
    }
}
