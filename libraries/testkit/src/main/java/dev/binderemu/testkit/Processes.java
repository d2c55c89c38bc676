package dev.binderemu.testkit;

import android.os.Process;
import dev.binderemu.activity.internal.process.ProcessLauncher.DeviceApp;
import dev.binderemu.bridge.internal.LaunchOptions;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.runtime.internal.process.LocalProcess;
import dev.binderemu.testkit.internal.DeviceBackend;
import dev.binderemu.testkit.internal.RootActions;
import dev.binderemu.testkit.internal.ZygoteChild;
import dev.binderemu.zygote.internal.ForkRequest;
import dev.binderemu.zygote.internal.ZygoteException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The processes that a test has started on one device, wherever that device runs. */
final class Processes {
    private final DeviceBackend backend;
    private final RootActions root;
    private final List<SimulatedProcess> simulated = new ArrayList<>();
    private final List<ForkedProcess> forked = new CopyOnWriteArrayList<>();
    private final Set<Integer> startedPids = ConcurrentHashMap.newKeySet();
    private volatile Runnable startActivityManager = () -> {};
    private @Nullable SimulatedProcess self;
    private boolean closed;

    Processes(DeviceBackend backend, RootActions root) {
        this.backend = backend;
        this.root = root;
    }

    /** A process of the system's uid needs the activity manager when an app sends it too many binders. */
    void startActivityManagerWith(Runnable start) {
        startActivityManager = start;
    }

    /** Called before a fork, since another JVM cannot ask for the activity manager later. */
    void prepareFor(int uid) {
        if (uid == Process.SYSTEM_UID) {
            startActivityManager.run();
        }
    }

    synchronized List<DeviceApp> appsOf(int uid) {
        return Stream.<DeviceProcess>concat(simulated.stream(), forked.stream())
                .filter(process -> process.isAlive() && process.uid() == uid)
                .map(process -> new DeviceApp(process.pid(), process.name(), isStrict(process), process::kill))
                .toList();
    }

    private static boolean isStrict(DeviceProcess process) {
        return process instanceof SimulatedProcess inside
                ? ((LocalProcess) inside.state()).strictness().isOn()
                : ((ForkedProcess) process).startedStrict();
    }

    String defaultContext() {
        return backend.contexts().get(0);
    }

    String requireContext(String name) {
        return backend.requireContext(name);
    }

    /** The test's own process. It opens no driver until it is used. */
    synchronized SimulatedProcess self() {
        if (self == null) {
            self = simulate(ProcessState.builder().name("test").defaultContext(defaultContext()), null);
        }
        return self;
    }

    synchronized SimulatedProcess simulate(ProcessState.Builder builder, @Nullable Integer uid) {
        requireOpen();
        Identity fresh = backend.freshApp();
        Identity identity = uid == null ? fresh : new Identity(fresh.pid(), uid, fresh.label());
        SimulatedProcess process = new SimulatedProcess(backend.connect(builder, identity), root);
        ((LocalProcess) process.state()).proxyLimit().beforeEachReport(startActivityManager);
        simulated.removeIf(earlier -> !earlier.isAlive());
        simulated.add(process);
        startedPids.add(identity.pid());
        return process;
    }

    ForkedProcess fork(ForkRequest request, List<Path> classPath, String context) {
        requireOpen();
        try {
            return add(backend.fork(request, classPath), context);
        } catch (ZygoteException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }

    ForkedProcess exec(LaunchOptions options) {
        requireOpen();
        return add(backend.exec(options, root), options.usualContext());
    }

    ForkedProcess add(ZygoteChild child, String context) {
        ForkedProcess process = new ForkedProcess(child, root, name -> self().findService(context, name));
        forked.add(process);
        startedPids.add(process.pid());
        return process;
    }

    /** False for a guest, such as a Spring application. */
    boolean hasStarted(int pid) {
        return startedPids.contains(pid);
    }

    private synchronized void requireOpen() {
        if (closed) {
            throw new IllegalStateException("The device has been closed.");
        }
    }

    /** What became of the forked processes. */
    String report() {
        return forked.stream().map(ForkedProcess::report).collect(Collectors.joining());
    }

    /** Ends the simulated processes. All are stopped first, so that none runs a death recipient for another. */
    synchronized void close() {
        closed = true;
        simulated.forEach(process -> process.state().setFrozen(true));
        simulated.forEach(process -> process.state().close());
        simulated.clear();
    }
}
