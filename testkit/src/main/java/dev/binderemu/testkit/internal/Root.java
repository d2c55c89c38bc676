package dev.binderemu.testkit.internal;

import android.os.ServiceManager;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.client.ErrnoException;
import dev.binderemu.protocol.internal.client.Freezing;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.runtime.Binding;
import dev.binderemu.runtime.ProcessState;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;

/** Does to a device what takes privilege. It opens a driver only meanwhile, so a test never finds it in the state. */
public final class Root {
    /** The pid is below those that a device hands out. */
    private static final Identity IDENTITY = new Identity(400, 0, Identity.ROOT);

    /** How long the calls that a process is serving get to finish before it is frozen. */
    private static final Duration DRAIN = Duration.ofSeconds(2);

    private final Backend backend;
    private final List<IntConsumer> killListeners = new CopyOnWriteArrayList<>();
    private final Set<Integer> frozenPids = ConcurrentHashMap.newKeySet();

    public Root(Backend backend) {
        this.backend = backend;
    }

    /** The listener gets the pid of each victim while that still lives. */
    public void beforeEachKill(IntConsumer listener) {
        killListeners.add(listener);
    }

    public void kill(int pid, Runnable blow) {
        killListeners.forEach(listener -> listener.accept(pid));
        blow.run();
    }

    /** All or nothing: if one driver refuses, the process is thawed in the others. */
    public void freeze(int pid) {
        try {
            tellDrivers(pid, true);
            frozenPids.add(pid);
        } catch (RuntimeException e) {
            thaw(pid);
            throw e;
        }
    }

    public void thaw(int pid) {
        tellDrivers(pid, false);
        frozenPids.remove(pid);
    }

    /** Those that were frozen here, and not by the zygote. */
    public Set<Integer> frozen() {
        return Set.copyOf(frozenPids);
    }

    /** Returns when no driver knows a process that has died. Thawing it does no harm, and fails once it is unknown. */
    public void awaitRelease(int pid) {
        Wait.forValue(() -> tellDrivers(pid, false) ? null : pid, () -> "The drivers did not see " + pid + " die");
    }

    /** Returns whether any of them has the process. */
    private boolean tellDrivers(int pid, boolean frozen) {
        boolean known = false;
        for (String context : backend.runningContexts()) {
            known |= tell(context, pid, frozen);
        }
        return known;
    }

    private boolean tell(String context, int pid, boolean frozen) {
        try (ProcessState self = join(context)) {
            Freezing.insist(DRAIN, () -> self.context().setProcessFrozen(pid, frozen, DRAIN));
            return true;
        } catch (IOException e) {
            Errno errno = e instanceof ErrnoException refused ? refused.errno() : Errno.EIO;
            if (errno == Errno.EAGAIN) {
                throw new IllegalStateException("Process " + pid + " is in the middle of a call on " + context
                        + ", so the driver refused to freeze it.");
            }
            if (errno != Errno.EINVAL) {
                throw new UncheckedIOException("Cannot tell the driver of " + context, e);
            }
            return false;
        }
    }

    /** The pids of the processes that have a name in the context. */
    public Set<Integer> publishers(String context) {
        try (ProcessState self = join(context)) {
            Binding binding = self.bind();
            try (binding) {
                return Arrays.stream(ServiceManager.getServiceDebugInfo())
                        .map(service -> service.debugPid)
                        .collect(Collectors.toSet());
            }
        }
    }

    private ProcessState join(String context) {
        return backend.connect(
                ProcessState.builder().name("testkit").defaultContext(context).sharedMemory(false), IDENTITY);
    }
}
