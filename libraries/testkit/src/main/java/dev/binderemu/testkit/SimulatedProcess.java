package dev.binderemu.testkit;

import android.os.IBinder;
import android.os.ServiceManager;
import dev.binderemu.protocol.internal.wire.ProcessEnding;
import dev.binderemu.runtime.Binding;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.runtime.internal.process.LocalProcess;
import dev.binderemu.runtime.internal.process.MainLooperSlot;
import dev.binderemu.testkit.internal.RootActions;
import dev.binderemu.testkit.internal.Wait;
import java.util.Optional;
import java.util.concurrent.Callable;
import kotlin.internal.LowPriorityInOverloadResolution;
import org.jspecify.annotations.Nullable;

/**
 * A process inside the test's JVM, with its own pid, uid, receive buffer and thread pool. Its calls go through the
 * driver like any other's. It shares the heap, and so static fields, with the test.
 */
public final class SimulatedProcess implements DeviceProcess {
    private final ProcessState state;
    private final RootActions root;

    SimulatedProcess(ProcessState state, RootActions root) {
        this.state = state;
        this.root = root;
        MainLooperSlot.provideOnDemand((LocalProcess) state);
    }

    /** Runs {@code action} on the current thread, as this process. */
    public <E extends Exception> void run(Action<E> action) throws E {
        Binding binding = bind();
        try (binding) {
            action.run();
        }
    }

    /** What Kotlin chooses for {@code process.run { }}. */
    public void run(Block block) throws Exception {
        run((Action<Exception>) block::run);
    }

    /** What Kotlin chooses for {@code process.call { }}. */
    public <T extends @Nullable Object> T call(Callable<T> computation) throws Exception {
        return call((Computation<T, Exception>) computation::call);
    }

    /** As {@link #run}. A proxy in the result goes on calling as this process, whichever thread uses it. */
    @LowPriorityInOverloadResolution
    public <T extends @Nullable Object, E extends Exception> T call(Computation<T, E> computation) throws E {
        Binding binding = bind();
        try (binding) {
            return computation.call();
        }
    }

    /** Makes the current thread this process's until the result is closed. Threads that it starts inherit that. */
    public Binding bind() {
        return state.bind();
    }

    /** Registers a service of this process with its service manager. */
    public SimulatedProcess publish(String name, IBinder service) {
        run(() -> ServiceManager.addService(name, service));
        return this;
    }

    /**
     * This process's proxy for a service, as soon as there is one.
     *
     * @throws AssertionError if there is none within a minute
     */
    public IBinder awaitService(String name) {
        return Wait.forValue(
                () -> findService(state.context().name(), name).orElse(null),
                () -> "No service was published as '" + name + "'");
    }

    Optional<IBinder> findService(String context, String name) {
        Binding binding = state.context(context).bind();
        try (binding) {
            return Optional.ofNullable(ServiceManager.checkService(name));
        }
    }

    /** The runtime's view of it, which leads to its other contexts. */
    public ProcessState state() {
        return state;
    }

    @Override
    public int pid() {
        return state.pid();
    }

    @Override
    public int uid() {
        return state.uid();
    }

    @Override
    public String name() {
        return state.name();
    }

    @Override
    public boolean isAlive() {
        return !state.isClosed();
    }

    /** {@inheritDoc} Java cannot stop a thread, so its pool threads are interrupted. */
    @Override
    public void kill() {
        if (isAlive()) {
            root.kill(pid(), () -> ((LocalProcess) state).kill(ProcessEnding.KILLED));
        }
    }

    /** {@inheritDoc} Its threads stop when they next talk to a driver. */
    @Override
    public void freeze() {
        requireAlive();
        root.freeze(pid());
        state.setFrozen(true);
    }

    @Override
    public void thaw() {
        requireAlive();
        root.thaw(pid());
        state.setFrozen(false);
    }

    private void requireAlive() {
        if (!isAlive()) {
            throw new IllegalStateException(this + " has already ended.");
        }
    }

    @Override
    public String toString() {
        return name() + " (pid " + pid() + ")";
    }
}
