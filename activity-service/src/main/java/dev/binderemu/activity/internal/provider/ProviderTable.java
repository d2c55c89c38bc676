package dev.binderemu.activity.internal.provider;

import android.content.ComponentName;
import android.content.pm.ProviderInfo;
import android.os.IBinder;
import dev.binderemu.activity.internal.pm.PackageRegistry;
import dev.binderemu.activity.internal.process.ProcessCalls;
import dev.binderemu.activity.internal.process.ProcessListener;
import dev.binderemu.activity.internal.process.ProcessRecord;
import dev.binderemu.activity.internal.process.ProcessTable;
import dev.binderemu.activity.internal.state.ActivityDelays;
import dev.binderemu.activity.internal.state.ProblemLog;
import dev.binderemu.activity.internal.state.StateLock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The providers that processes have published, and their clients. The manager's lock guards it. */
public final class ProviderTable implements ProcessListener {
    private static final int MAX_STARTS = 3;

    private final StateLock lock;
    private final PackageRegistry packages;
    private final ProcessTable processes;
    private final ProcessCalls calls;
    private final Supplier<ActivityDelays> delays;
    private final ProviderAccess access;
    private final Map<Instance, IBinder> published = new HashMap<>();
    private final List<ProviderUse> uses = new ArrayList<>();

    private record Instance(ProcessRecord host, String className) {}

    /** One client's hold on a provider. A stable one ties the client's life to the provider's. */
    private static final class ProviderUse {
        final ProcessRecord client;
        final int id;
        final ProviderInfo info;
        final boolean stable;
        ProcessRecord host;
        boolean connected;
        int starts = 1;

        ProviderUse(ProcessRecord client, int id, ProviderInfo info, boolean stable, ProcessRecord host) {
            this.client = client;
            this.id = id;
            this.info = info;
            this.stable = stable;
            this.host = host;
        }

        Instance instance() {
            return new Instance(host, info.name);
        }

        String providerName() {
            return new ComponentName(info.packageName, info.name).flattenToShortString();
        }
    }

    public ProviderTable(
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
        this.delays = delays;
        this.access = new ProviderAccess(packages, problems);
    }

    /** The providers that a process creates as it starts, in that order. */
    public static ProviderInfo[] declaredFor(ProcessRecord process) {
        return process.app().providers().stream()
                .filter(info -> info.enabled && runsIn(info, process))
                .sorted(Comparator.<ProviderInfo>comparingInt(info -> info.initOrder)
                        .reversed())
                .toArray(ProviderInfo[]::new);
    }

    private static boolean runsIn(ProviderInfo info, ProcessRecord process) {
        return info.applicationInfo.uid == process.uid() && info.processName.equals(process.name());
    }

    /** @param dead a binder whose death the client has seen, perhaps before the manager */
    public Optional<ProviderInfo> acquire(
            ProcessRecord client, int id, String authority, boolean stable, @Nullable IBinder dead) {
        Optional<ProviderInfo> found = access.resolve(client, authority);
        found.filter(info -> !runsIn(info, client)).ifPresent(info -> {
            ProviderUse use = new ProviderUse(client, id, info, stable, hostFor(info));
            uses.add(use);
            IBinder binder = published.get(use.instance());
            if (binder == null || binder.equals(dead)) {
                awaitPublication(use);
            } else {
                answer(use, binder);
            }
        });
        return found;
    }

    private ProcessRecord hostFor(ProviderInfo info) {
        return processes.obtain(packages.find(info.packageName).orElseThrow(), info.processName);
    }

    /** The host is asked as well, since the provider may have been enabled after the host started. */
    private void awaitPublication(ProviderUse use) {
        ProcessRecord host = use.host;
        if (!host.isRunning()) {
            return;
        }
        calls.tell(host, use.providerName() + ".onCreate", thread -> thread.installProvider(use.info));
        Duration timeout = delays.get().notResponding().dividedBy(2);
        lock.after(timeout, () -> {
            if (!use.connected && use.host.equals(host) && uses.contains(use)) {
                use.starts = MAX_STARTS;
                processes.kill(
                        host,
                        "it did not publish the provider " + use.providerName() + " within " + timeout.toMillis()
                                + " ms. Look for a slow onCreate of a provider.");
            }
        });
    }

    public void publish(ProcessRecord host, String className, IBinder binder) {
        Instance instance = new Instance(host, className);
        if (host.app().providers().stream().anyMatch(info -> info.name.equals(className))
                && published.putIfAbsent(instance, binder) == null) {
            select(use -> use.instance().equals(instance)).forEach(use -> answer(use, binder));
        }
    }

    @SuppressWarnings("NullAway") // The code that AIDL generates does not mark its nullable parameters.
    private void answer(ProviderUse use, @Nullable IBinder binder) {
        use.connected = true;
        calls.tell(use.client, "A provider's binder", thread -> thread.providerAcquired(use.id, binder));
    }

    public void release(ProcessRecord client, int id) {
        end(use -> use.client.equals(client) && use.id == id);
    }

    private void end(Predicate<ProviderUse> ending) {
        for (ProviderUse use : select(ending)) {
            uses.remove(use);
            processes.checkIdle(use.host);
        }
    }

    private List<ProviderUse> select(Predicate<ProviderUse> wanted) {
        return uses.stream().filter(wanted).toList();
    }

    @Override
    public void attached(ProcessRecord process) {
        select(use -> use.host.equals(process)).forEach(this::awaitPublication);
    }

    @Override
    public void died(ProcessRecord process, boolean restart) {
        published.keySet().removeIf(instance -> instance.host().equals(process));
        end(use -> use.client.equals(process));
        for (ProviderUse use : select(each -> each.host.equals(process))) {
            if (!use.connected && restart && use.starts++ < MAX_STARTS && isInstalled(use.info)) {
                use.host = hostFor(use.info);
                awaitPublication(use);
                continue;
            }
            uses.remove(use);
            if (!use.connected) {
                access.log(use.client, use.info.authority, "Its process ended before it had published the provider.");
                answer(use, null);
            } else if (use.stable) {
                processes.kill(
                        use.client,
                        "it depends on the provider " + use.providerName() + " in the dying " + process
                                + ". An unstable ContentProviderClient would have survived.");
            }
        }
    }

    private boolean isInstalled(ProviderInfo info) {
        return packages.find(info.packageName).isPresent();
    }

    @Override
    public boolean needs(ProcessRecord process) {
        return uses.stream().anyMatch(use -> use.host.equals(process));
    }

    @Override
    public void packageStopped(String packageName) {
        // Its providers and their uses went with its processes.
    }
}
