package dev.binderemu.starter.internal.device;

import android.os.Binder;
import android.os.IBinder;
import android.os.RemoteException;
import android.os.ServiceManager;
import dev.binderemu.runtime.BinderContext;
import dev.binderemu.runtime.Binding;
import dev.binderemu.runtime.DeviceUnavailableException;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.starter.BinderConnectedEvent;
import dev.binderemu.starter.BinderDisconnectedEvent;
import dev.binderemu.starter.ServicePublishedEvent;
import dev.binderemu.starter.internal.ServiceName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What the application publishes and watches in one context, and tells each new service manager again. */
final class ContextRegistration {
    private static final Logger log = LoggerFactory.getLogger(ContextRegistration.class);
    private static final long RETRY_MILLIS = 200;

    private final BinderContext context;
    private final EventDispatcher events;
    private final Map<String, Binder> services = new ConcurrentSkipListMap<>();
    private final Map<String, RemoteService> clients = new ConcurrentSkipListMap<>();
    private final Semaphore news = new Semaphore(0);

    // What the present service manager has been told. Guarded by this.
    private final Set<String> published = new HashSet<>();
    private final Set<String> watched = new HashSet<>();
    private @Nullable IBinder manager;
    private boolean joined;

    private volatile @Nullable String problem = "It has not been joined yet.";
    private volatile @Nullable Thread reconnectThread;

    ContextRegistration(BinderContext context, EventDispatcher events) {
        this.context = context;
        this.events = events;
    }

    void add(String name, Binder service) {
        services.put(name, service);
    }

    RemoteService watch(ServiceName name) {
        RemoteService service =
                clients.computeIfAbsent(name.name(), absent -> new RemoteService(name, context, events));
        news.release();
        return service;
    }

    /**
     * Tells the service manager whatever it does not know yet.
     *
     * @throws DeviceUnavailableException if it or its driver is not there
     * @throws SecurityException if it refuses a name
     */
    synchronized void join() {
        Binding binding = context.bind();
        try (binding) {
            meetManager();
            watchClients();
            publishServices();
            problem = null;
        } catch (RemoteException e) {
            throw failed(new DeviceUnavailableException(
                    "The service manager of " + context.name() + " went away: " + e.getMessage(), e));
        } catch (RuntimeException e) {
            throw failed(e);
        }
        if (!joined) {
            joined = true;
            ProcessState process = context.process();
            log.info("Joined the context {} as pid {}, uid {}", context.name(), process.pid(), process.uid());
            events.post(new BinderConnectedEvent(context, context.name()));
        }
    }

    private RuntimeException failed(RuntimeException failure) {
        problem = String.valueOf(failure.getMessage());
        return failure;
    }

    /** The manager's death also stands for the driver's, which takes every proxy with it. */
    private void meetManager() throws RemoteException {
        if (manager != null && manager.isBinderAlive()) {
            return;
        }
        forgetManager();
        context.open();
        context.process().startThreadPool();
        IBinder met = ServiceManager.getService("manager");
        if (met == null) {
            throw new DeviceUnavailableException("The service manager of " + context.name() + " is not ready.", null);
        }
        met.linkToDeath(news::release, 0);
        manager = met;
    }

    private void forgetManager() {
        manager = null;
        published.clear();
        watched.clear();
        if (joined) {
            joined = false;
            problem = "Its driver or service manager has gone away.";
            log.warn("Lost the context {}, and will join it again when it is back", context.name());
            events.post(new BinderDisconnectedEvent(context, context.name()));
        }
    }

    private void watchClients() throws RemoteException {
        for (RemoteService client : clients.values()) {
            if (!watched.contains(client.name().name())) {
                client.watch();
                watched.add(client.name().name());
            }
        }
    }

    /** A name that is refused does not keep the others from being published. */
    private void publishServices() {
        List<String> refusals = new ArrayList<>();
        services.forEach((name, service) -> {
            try {
                publish(name, service);
            } catch (SecurityException | IllegalArgumentException e) {
                refusals.add(
                        "The service " + new ServiceName(context.name(), name) + " was refused: " + e.getMessage());
            }
        });
        if (!refusals.isEmpty()) {
            throw new SecurityException(String.join(" ", refusals));
        }
    }

    private void publish(String name, Binder service) {
        if (!published.contains(name)) {
            ServiceManager.addService(name, service);
            published.add(name);
            log.info("Published the service '{}' in the context {}", name, context.name());
            events.post(new ServicePublishedEvent(context, context.name(), name));
        }
    }

    /** Stays joined from now on. The thread keeps the JVM running if there are services, as a web server's would. */
    void keep() {
        Thread thread = new Thread(this::keepJoined, "binder-" + context.name());
        thread.setDaemon(services.isEmpty());
        reconnectThread = thread;
        thread.start();
    }

    private void keepJoined() {
        String reported = null;
        try {
            while (reconnectThread == Thread.currentThread()
                    && !context.process().isClosed()) {
                try {
                    join();
                    reported = null;
                    news.acquire();
                } catch (RuntimeException e) {
                    if (reconnectThread != null && !Objects.equals(reported, e.getMessage())) {
                        reported = e.getMessage();
                        log.warn("Waiting for the context {}. {}", context.name(), reported);
                    }
                    Thread.sleep(RETRY_MILLIS);
                }
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    void stopKeeping() {
        Thread thread = reconnectThread;
        reconnectThread = null;
        if (thread != null) {
            thread.interrupt();
        }
    }

    ContextStatus status() {
        Map<String, Boolean> available = new LinkedHashMap<>();
        clients.forEach((name, client) -> available.put(name, client.isAvailable()));
        String known = problem;
        String why = known == null && !context.isOpen() ? "Its driver has gone away." : known;
        return new ContextStatus(context.name(), why, List.copyOf(services.keySet()), available);
    }
}
