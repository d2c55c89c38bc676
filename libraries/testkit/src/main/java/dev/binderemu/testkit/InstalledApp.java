package dev.binderemu.testkit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.app.Application;
import dev.binderemu.activity.internal.process.ProcessStart;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.framework.internal.IActivityManager;
import dev.binderemu.framework.internal.app.AppIdentity;
import dev.binderemu.framework.internal.app.SimulatedAppThreads;
import dev.binderemu.testkit.internal.ChildLauncher;
import dev.binderemu.testkit.internal.Wait;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An app on a test's device. Its processes are strict, and each has a main looper. A process's name is written as in the
 * manifest, so {@code ":remote"} is short for {@code "com.example:remote"}.
 */
public final class InstalledApp {
    private final Apps apps;
    private final String packageName;
    private final int uid;
    private final Map<String, DeviceProcess> processes = new ConcurrentHashMap<>();
    private final ClassLoader loader =
            requireNonNullElse(Thread.currentThread().getContextClassLoader(), InstalledApp.class.getClassLoader());
    private final Set<Integer> contextPids = ConcurrentHashMap.newKeySet();
    private final boolean forked;
    private final List<String> jvmOptions;
    private volatile @Nullable Function<ProcessStart, ForkedProcess> ownLauncher;
    private volatile CompletableFuture<Application> application = new CompletableFuture<>();

    InstalledApp(Apps apps, String packageName, int uid, boolean forked, List<String> jvmOptions) {
        this.apps = apps;
        this.packageName = packageName;
        this.uid = uid;
        this.forked = forked;
        this.jvmOptions = jvmOptions;
    }

    public String packageName() {
        return packageName;
    }

    public int uid() {
        return uid;
    }

    /**
     * The application of the app's main process, which is started inside this JVM unless it runs there already. The test
     * may use it on any thread. Callbacks arrive on that process's main thread.
     *
     * @throws IllegalStateException if the main process runs in a forked JVM, or crashes as it starts
     */
    public synchronized Application context() {
        DeviceProcess main = processes.get(packageName);
        if (main == null || !main.isAlive()) {
            Wait.forValue(
                    () -> apps.knows(packageName, uid) && !isRunning(packageName) ? null : this,
                    () -> "The main process of " + packageName + " neither started nor ended");
            if (!isRunning(packageName)) {
                simulate(new ProcessStart(packageName, packageName, uid, "", IActivityManager.SELF_STARTED));
            }
        }
        if (processes.get(packageName) instanceof ForkedProcess process) {
            throw new IllegalStateException("The app's main process runs as " + process
                    + " in another JVM. Ask for its context before anything else starts it.");
        }
        contextPids.add(requireNonNull(processes.get(packageName)).pid());
        try {
            return application.join();
        } catch (CompletionException e) {
            throw new IllegalStateException(
                    "The main process of " + packageName + " crashed: " + e.getCause(), e.getCause());
        }
    }

    /**
     * The app's living process of that name, as soon as there is one. It is a {@link ForkedProcess} or a
     * {@link SimulatedProcess}.
     *
     * @throws AssertionError if there is none within a minute
     */
    public DeviceProcess awaitProcess(String name) {
        return Wait.forValue(
                () -> find(name).orElse(null),
                () -> "The app " + packageName + " has had the processes " + processes.keySet() + ", and ran no '"
                        + name + "'");
    }

    boolean hasGivenContextOf(int pid) {
        return contextPids.contains(pid);
    }

    public boolean isRunning(String processName) {
        return find(processName).isPresent();
    }

    /** An isolated process is named after its service too, which the caller may leave out. */
    private Optional<DeviceProcess> find(String name) {
        String full = name.startsWith(":") ? packageName + name : name;
        return processes.values().stream()
                .filter(process -> process.name().equals(full)
                        || (process.uid() != uid && process.name().startsWith(full + ":")))
                .filter(DeviceProcess::isAlive)
                .findFirst();
    }

    /** Kills the app's processes. Its services do not come back, and their clients get {@code onBindingDied}. */
    public void forceStop() {
        apps.supervisor().forceStop(packageName);
        killMainProcess();
    }

    public void uninstall() {
        apps.supervisor().uninstall(packageName);
        killMainProcess();
    }

    /** The manager can only ask a process that it did not start to end, and does not wait for that. */
    private void killMainProcess() {
        if (processes.get(packageName) instanceof SimulatedProcess main) {
            main.kill();
        }
    }

    void launchWith(ChildLauncher launcher, Path home) {
        ownLauncher = start -> apps.adopt(start, identity -> launcher.launch(start, new DeviceHome(home), identity));
    }

    /** A main process that runs none of the app's code. */
    SimulatedProcess startBareMainProcess() {
        SimulatedProcess process =
                apps.simulate(new ProcessStart(packageName, packageName, uid, "", IActivityManager.SELF_STARTED));
        processes.put(packageName, process);
        contextPids.add(process.pid());
        return process;
    }

    DeviceProcess launch(ProcessStart start) {
        if (!forked) {
            return simulate(start);
        }
        Function<ProcessStart, ForkedProcess> own = ownLauncher;
        ForkedProcess process = own == null ? apps.fork(start, loader, jvmOptions) : own.apply(start);
        processes.put(start.processName(), process);
        return process;
    }

    private SimulatedProcess simulate(ProcessStart start) {
        SimulatedProcess process = apps.simulate(start);
        AppIdentity identity = new AppIdentity(packageName, start.processName(), start.token());
        CompletableFuture<Application> created = new CompletableFuture<>();
        if (start.processName().equals(packageName)) {
            application = created;
        }
        // The test must find the process by the time that it sees a callback from it.
        processes.put(start.processName(), process);
        SimulatedAppThreads.start(process.state(), identity, loader, created);
        return process;
    }

    @Override
    public String toString() {
        return packageName + " (uid " + uid + ")";
    }
}
