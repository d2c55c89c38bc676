package dev.binderemu.testkit.internal;

import android.os.ServiceManager;
import dev.binderemu.driverclient.internal.connection.DeviceFreezer;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.runtime.Binding;
import dev.binderemu.runtime.ProcessState;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;

/** Does to a device what takes privilege. It opens a driver only meanwhile, so a test never finds it in the state. */
public final class RootActions {
    /** The pid is below those that a device hands out. */
    private static final Identity IDENTITY = new Identity(400, 0, Identity.ROOT);

    private final DeviceBackend backend;
    private final DeviceFreezer drivers =
            new DeviceFreezer(new Drivers(), DeviceFreezer.DRAIN, IllegalStateException::new);
    private final List<IntConsumer> killListeners = new CopyOnWriteArrayList<>();
    private final Set<Integer> frozenPids = ConcurrentHashMap.newKeySet();

    public RootActions(DeviceBackend backend) {
        this.backend = backend;
    }

    /** The listener gets the pid of each process that is to be killed, while it still lives. */
    public void beforeEachKill(IntConsumer listener) {
        killListeners.add(listener);
    }

    public void kill(int pid, Runnable kill) {
        killListeners.forEach(listener -> listener.accept(pid));
        kill.run();
    }

    /** All or nothing: if one driver refuses, the process is thawed in the others. */
    public void freeze(int pid) {
        drivers.freeze(pid, () -> frozenPids.add(pid));
    }

    public void thaw(int pid) {
        drivers.thaw(pid);
        frozenPids.remove(pid);
    }

    /** Those that were frozen here, and not by the zygote. */
    public Set<Integer> frozen() {
        return Set.copyOf(frozenPids);
    }

    /** Returns when no driver knows a process that has died. Thawing it does no harm, and fails once it is unknown. */
    public void awaitRelease(int pid) {
        Wait.forValue(() -> drivers.thaw(pid) ? null : pid, () -> "The drivers did not see " + pid + " die");
    }

    private final class Drivers implements DeviceFreezer.Drivers {
        @Override
        public List<String> contexts() {
            return List.copyOf(backend.runningContexts());
        }

        @Override
        public void ioctl(String context, int pid, boolean frozen) throws IOException {
            try (ProcessState self = join(context)) {
                self.context().setProcessFrozen(pid, frozen, DeviceFreezer.DRAIN);
            }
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
