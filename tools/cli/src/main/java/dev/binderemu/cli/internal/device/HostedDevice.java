package dev.binderemu.cli.internal.device;

import dev.binderemu.activity.internal.ActivityManagerServer;
import dev.binderemu.activity.internal.boot.ActivityServiceApplication;
import dev.binderemu.cli.internal.CommandFailure;
import dev.binderemu.cli.internal.Distribution;
import dev.binderemu.driver.internal.boot.DriverServiceApplication;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.ServiceRecord.Kind;
import dev.binderemu.servicemanager.internal.boot.ServiceManagerApplication;
import dev.binderemu.support.internal.ServiceLauncher;
import dev.binderemu.support.internal.ServiceStartException;
import dev.binderemu.zygote.internal.Zygote;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * A zygote, an activity manager, and a driver and a service manager for each context: each its own Boot application, all
 * in this JVM.
 */
public final class HostedDevice implements AutoCloseable {
    private static final int MAX_CONTEXTS = 64;
    private static final String USUAL_CONTEXT = "binder";

    private final DeviceHome home;
    private final boolean randomPorts;
    private final Services zygote = new Services();
    private final Map<String, Services> contexts = new LinkedHashMap<>();
    private final Services activity = new Services();
    private String appsContext = "";
    private volatile boolean closed;

    public HostedDevice(DeviceHome home, boolean randomPorts) {
        this.home = home;
        this.randomPorts = randomPorts;
        // Each application would set logging up anew, under the others. logback.xml does it once.
        System.setProperty(LoggingSystem.SYSTEM_PROPERTY, LoggingSystem.NONE);
        System.setProperty("logback.configurationFile", "dev/binderemu/cli/logback.xml");
    }

    /** Returns when every service is ready. After a failure, those that did start run until {@link #close}. */
    public synchronized void boot(List<String> names, Map<String, Object> zygoteSettings) {
        List<Runnable> starts = new ArrayList<>();
        names.forEach(name -> starts.add(reserve(name, true)));
        starts.add(() -> startZygote(zygoteSettings));
        appsContext = names.contains(USUAL_CONTEXT) ? USUAL_CONTEXT : names.get(0);
        starts.add(this::startActivityManager);
        inParallel(starts);
        activity.started.element().getBean(ActivityManagerServer.class).join();
        // Any sooner, the pool's JVMs would take the processors from the services.
        zygote.started.element().getBean(Zygote.class).fillPool();
    }

    private void startZygote(Map<String, Object> own) {
        Map<String, Object> settings = new HashMap<>(own);
        settings.put("binder.zygote.fill-pool", false);
        Distribution.current()
                .ifPresent(dist -> settings.put("binder.zygote.class-archive", literal(dist.appArchive())));
        ServiceLauncher launcher = new ServiceLauncher(HostedZygote.class, Kind.ZYGOTE);
        zygote.start(launcher, settings).getBean(ContextController.class).control(this);
    }

    private void startActivityManager() {
        activity.start(ActivityServiceApplication.LAUNCHER, Map.of("binder.context", literal(appsContext)));
    }

    synchronized void add(String name, boolean withManager) {
        Runnable start = reserve(name, withManager);
        try {
            start.run();
            if (name.equals(appsContext)) {
                startActivityManager();
            }
        } catch (RuntimeException e) {
            remove(name);
            throw e;
        }
    }

    /** To the context's clients, every proxy dies. The activity manager goes with its context. */
    synchronized void remove(String name) {
        Services services = contexts.remove(name);
        if (services == null) {
            throw new CommandFailure(
                    "The device has no context '" + name + "'. 'binder status' lists those that it has.");
        }
        if (name.equals(appsContext)) {
            activity.close();
        }
        services.close();
    }

    private Runnable reserve(String name, boolean withManager) {
        if (contexts.size() == MAX_CONTEXTS) {
            throw new CommandFailure("A device has at most " + MAX_CONTEXTS + " contexts. Remove one first.");
        }
        Services services = new Services();
        if (contexts.putIfAbsent(ContextName.check(name), services) != null) {
            throw new CommandFailure("The device already has a context '" + name + "'.");
        }
        Map<String, Object> settings = Map.of("binder.context", literal(name));
        return () -> {
            services.start(DriverServiceApplication.LAUNCHER, settings);
            if (withManager) {
                services.start(ServiceManagerApplication.LAUNCHER, settings);
            }
        };
    }

    /** Spring would take part of a name or a path for a placeholder. */
    private static String literal(Object value) {
        return value.toString().replace("${", "\\${");
    }

    /** Waits for all, also when one has failed, so that nothing is still starting when the device closes. */
    private static void inParallel(List<Runnable> tasks) {
        CompletableFuture<?>[] running = tasks.stream()
                .map(task -> CompletableFuture.runAsync(task, work -> new Thread(work, "device-start-stop").start()))
                .toArray(CompletableFuture<?>[]::new);
        try {
            CompletableFuture.allOf(running).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Cuts a boot short: the services that are starting finish, and no further ones begin. */
    @Override
    public void close() {
        closed = true;
        stopAll();
    }

    /** The apps go first, so that none sees its device fall apart. */
    private synchronized void stopAll() {
        activity.close();
        zygote.close();
        inParallel(contexts.values().stream()
                .<Runnable>map(services -> services::close)
                .toList());
        contexts.clear();
    }

    /** Applications that stop in the reverse of the order in which they started. */
    private final class Services {
        private final Deque<ConfigurableApplicationContext> started = new ConcurrentLinkedDeque<>();

        ConfigurableApplicationContext start(ServiceLauncher launcher, Map<String, Object> own) {
            if (closed) {
                throw new CommandFailure("The device was told to stop.");
            }
            Map<String, Object> settings = new HashMap<>(own);
            settings.put("binder.home", literal(home.path()));
            settings.put("binder.random-ports", randomPorts);
            try {
                started.push(launcher.start(settings));
                return started.element();
            } catch (ServiceStartException e) {
                throw new CommandFailure(String.valueOf(e.getMessage()), e);
            }
        }

        void close() {
            while (!started.isEmpty()) {
                started.pop().close();
            }
        }
    }
}
