package dev.binderemu.activity.internal.service;

import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ServiceInfo;
import android.os.IBinder;
import dev.binderemu.activity.internal.pm.PackageRegistry;
import dev.binderemu.activity.internal.process.ProcessCalls;
import dev.binderemu.activity.internal.process.ProcessListener;
import dev.binderemu.activity.internal.process.ProcessRecord;
import dev.binderemu.activity.internal.process.ProcessTable;
import dev.binderemu.activity.internal.state.ActivityDelays;
import dev.binderemu.activity.internal.state.AppProblem;
import dev.binderemu.activity.internal.state.CallerIdentity;
import dev.binderemu.activity.internal.state.ProblemLog;
import dev.binderemu.activity.internal.state.StateLock;
import dev.binderemu.framework.internal.IServiceConnection;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The services that are started or have clients: when each is brought up, restarted and brought down. */
public final class ServiceTable implements ProcessListener {
    /** Two restarts lie at least this many first delays apart, so that a bad moment does not repeat for all at once. */
    private static final int RESTART_SPACING = 10;

    private final StateLock lock;
    private final PackageRegistry packages;
    private final ProcessTable processes;
    private final ProcessCalls calls;
    private final ProblemLog problems;
    private final Supplier<ActivityDelays> delays;
    private final ServiceResolver resolver;
    private final Map<Key, ActiveService> services = new LinkedHashMap<>();
    private int lastId;

    private record Key(ComponentName name, String instanceName) {}

    public ServiceTable(
            StateLock lock,
            PackageRegistry packages,
            ProcessTable processes,
            ProcessCalls calls,
            ProblemLog problems,
            Supplier<ActivityDelays> delays) {
        this.lock = lock;
        this.packages = packages;
        this.processes = processes;
        this.calls = calls;
        this.problems = problems;
        this.delays = delays;
        this.resolver = new ServiceResolver(packages, problems);
    }

    /** Returns false if there is no such service. */
    public boolean bind(
            ProcessRecord client, Intent intent, IServiceConnection callback, long flags, String instanceName) {
        CallerIdentity caller = new CallerIdentity(client.pid(), client.uid());
        ServiceInfo info =
                resolver.resolve(caller, intent, ServiceResolver.Use.BIND).orElse(null);
        if (info == null) {
            return false;
        }
        if (!instanceName.isEmpty() && (info.flags & ServiceInfo.FLAG_ISOLATED_PROCESS) == 0) {
            throw new IllegalArgumentException("Can't use instance name '" + instanceName
                    + "' with non-isolated non-sdk sandbox service '" + info.name + "'");
        }
        ActiveService service = obtain(info, instanceName);
        IntentBindRecord binding = service.bindingFor(intent);
        ConnectionRecord connection = new ConnectionRecord(client, callback, binding, flags);
        binding.add(connection);
        if (connection.autoCreate) {
            bringUpFor(caller, service);
        } else {
            service.update();
        }
        return true;
    }

    public void unbind(ProcessRecord client, IServiceConnection callback) {
        disconnect(connection -> connection.client == client && connection.callback.asBinder() == callback.asBinder());
    }

    private void disconnect(Predicate<ConnectionRecord> leaving) {
        for (ActiveService service : all()) {
            List<ConnectionRecord> gone = service.connections().filter(leaving).toList();
            if (gone.isEmpty()) {
                continue;
            }
            gone.forEach(connection -> connection.binding.connections.remove(connection));
            boolean wasKeptAlive = gone.stream().anyMatch(connection -> connection.autoCreate);
            if (!service.isNeeded()
                    && (wasKeptAlive || service.connections().findAny().isEmpty())) {
                bringDown(service);
            } else {
                service.update();
            }
        }
    }

    /** Returns the service's name, or null if there is none. */
    public @Nullable ComponentName start(CallerIdentity caller, Intent intent, boolean foreground) {
        ServiceInfo info =
                resolver.resolve(caller, intent, ServiceResolver.Use.START).orElse(null);
        if (info == null) {
            return null;
        }
        ActiveService service = obtain(info, "");
        service.starts.add(intent);
        if (foreground && !service.foreground && service.foregroundDue == null) {
            service.foregroundDue = lock.after(delays.get().notResponding(), () -> bringDown(service));
        }
        bringUpFor(caller, service);
        return service.name;
    }

    /** Returns whether the service was active. */
    public boolean stop(CallerIdentity caller, Intent intent) {
        Optional<ActiveService> found = resolver.resolve(caller, intent, ServiceResolver.Use.STOP)
                .map(info -> services.get(new Key(new ComponentName(info.packageName, info.name), "")));
        found.ifPresent(service -> {
            service.starts.stop();
            bringDownUnlessNeeded(service);
        });
        return found.isPresent();
    }

    public Optional<IBinder> peek(CallerIdentity caller, Intent intent) {
        return resolver.resolve(caller, intent, ServiceResolver.Use.PEEK)
                .map(info -> services.get(new Key(new ComponentName(info.packageName, info.name), "")))
                .flatMap(service -> service.binderFor(intent));
    }

    public boolean stopSelf(ProcessRecord host, int id, int startId) {
        Optional<ActiveService> stopped = hosted(host, id).filter(service -> service.starts.stopUpTo(startId));
        stopped.ifPresent(this::bringDownUnlessNeeded);
        return stopped.isPresent();
    }

    public void setForeground(ProcessRecord host, int id, boolean foreground) {
        hosted(host, id).ifPresent(service -> {
            service.foreground = foreground;
            if (foreground) {
                service.cancelForegroundDue();
            }
        });
    }

    private Optional<ActiveService> hosted(ProcessRecord host, int id) {
        return services.values().stream()
                .filter(service -> service.id == id && service.host == host)
                .findFirst();
    }

    private ActiveService obtain(ServiceInfo info, String instanceName) {
        return services.computeIfAbsent(
                new Key(new ComponentName(info.packageName, info.name), instanceName),
                key -> new ActiveService(
                        ++lastId,
                        info,
                        instanceName,
                        packages.find(info.packageName).orElseThrow(),
                        calls,
                        delays));
    }

    /** A new request does not wait for a restart, and one from another app wipes the slate clean. */
    private void bringUpFor(CallerIdentity caller, ActiveService service) {
        if (service.cancelRestart() || caller.uid() != service.app.uid()) {
            service.backoff.reset();
        }
        bringUp(service);
    }

    private void bringUp(ActiveService service) {
        service.cancelRestart();
        if (service.host == null) {
            String process = service.info.processName;
            String instance = service.instanceName.isEmpty() ? "" : ":" + service.instanceName;
            service.host = service.isIsolated()
                    ? processes.startIsolated(service.app, process + ":" + service.info.name + instance)
                    : processes.obtain(service.app, process);
        }
        service.update();
    }

    /** As on Android, a start that is still waiting for its process is delivered before the service is stopped. */
    private void bringDownUnlessNeeded(ActiveService service) {
        boolean awaitsProcess = service.host != null && !service.isCreated();
        if (!service.isNeeded() && !awaitsProcess) {
            bringDown(service);
        }
    }

    private void bringDown(ActiveService service) {
        ProcessRecord host = service.host;
        boolean brokePromise = service.foregroundDue != null;
        services.remove(new Key(service.name, service.instanceName));
        service.bringDown();
        if (host != null && brokePromise) {
            calls.crash(
                    host, "Context.startForegroundService() did not then call Service.startForeground(): " + service);
        }
    }

    /** Services that wait to be restarted in this process need not wait any longer. */
    @Override
    public void attached(ProcessRecord process) {
        for (ActiveService service : all()) {
            boolean sameProcess = !service.isIsolated()
                    && service.app.uid() == process.uid()
                    && service.info.processName.equals(process.name());
            if (service.host == process || (service.restart != null && sameProcess)) {
                bringUp(service);
                bringDownUnlessNeeded(service);
            }
        }
    }

    @Override
    public void died(ProcessRecord process, boolean restart) {
        disconnect(connection -> connection.client == process);
        for (ActiveService service : all()) {
            if (service.host != process) {
                continue;
            }
            Optional<Duration> wait = service.instanceDied(process.hasCrashed());
            if (wait.isEmpty()) {
                problems.add(
                        AppProblem.Kind.CRASH,
                        process.pid(),
                        "The service " + service + " crashed " + RestartBackoff.MAX_CRASHES
                                + " times, and was given up.");
            }
            if (restart && wait.isPresent() && service.isNeeded()) {
                service.restart = lock.after(spaced(wait.get()), () -> bringUp(service));
            } else {
                bringDown(service);
            }
        }
    }

    private Duration spaced(Duration wanted) {
        Duration spacing = delays.get().restart().multipliedBy(RESTART_SPACING);
        List<Duration> others = services.values().stream()
                .flatMap(service -> Stream.ofNullable(service.restart))
                .map(StateLock.Timer::remaining)
                .sorted()
                .toList();
        Duration wait = wanted;
        for (Duration other : others) {
            if (wait.minus(other).abs().compareTo(spacing) < 0) {
                wait = other.plus(spacing);
            }
        }
        return wait;
    }

    /** A process that is only a client of others' services does not count, as on Android. */
    @Override
    public boolean needs(ProcessRecord process) {
        return services.values().stream().anyMatch(service -> service.host == process);
    }

    @Override
    public void packageStopped(String packageName) {
        all().stream().filter(service -> service.app.name().equals(packageName)).forEach(this::bringDown);
    }

    private List<ActiveService> all() {
        return List.copyOf(services.values());
    }

    public List<ServiceView> views() {
        return services.values().stream().map(ServiceView::of).toList();
    }
}
