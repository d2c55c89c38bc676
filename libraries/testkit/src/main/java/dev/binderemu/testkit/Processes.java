package dev.binderemu.testkit;

import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.testkit.internal.DeviceBackend;
import dev.binderemu.testkit.internal.RootActions;
import dev.binderemu.zygote.internal.ForkRequest;
import dev.binderemu.zygote.internal.ZygoteException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The processes that a test has started on one device, wherever that device runs. */
final class Processes {
    private final DeviceBackend backend;
    private final RootActions root;
    private final List<SimulatedProcess> simulated = new ArrayList<>();
    private final List<ForkedProcess> forked = new CopyOnWriteArrayList<>();
    private @Nullable SimulatedProcess self;
    private boolean closed;

    Processes(DeviceBackend backend, RootActions root) {
        this.backend = backend;
        this.root = root;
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
        simulated.removeIf(earlier -> !earlier.isAlive());
        simulated.add(process);
        return process;
    }

    ForkedProcess fork(ForkRequest request, List<Path> classPath, String context) {
        requireOpen();
        try {
            ForkedProcess process = new ForkedProcess(
                    backend.fork(request, classPath), root, name -> self().findService(context, name));
            forked.add(process);
            return process;
        } catch (ZygoteException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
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
