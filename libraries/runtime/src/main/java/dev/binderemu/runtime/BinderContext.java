package dev.binderemu.runtime;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;

/**
 * One process's way into one context: a driver and a service manager that share nothing with any other. It outlives
 * restarts of the driver. Only the runtime implements this interface.
 *
 * <pre>{@code
 * IBinder hal = ProcessState.self().context("vndbinder").call(() -> ServiceManager.getService("hal"));
 * }</pre>
 */
public interface BinderContext {
    String name();

    ProcessState process();

    /**
     * Opens the driver, unless it is open.
     *
     * @throws DeviceUnavailableException if it is not running, or turns the process away
     */
    void open();

    boolean isOpen();

    /** Whether the driver is open, and reached through shared memory. */
    boolean usesSharedMemory();

    /**
     * Makes the current thread the process's, with this as the context of {@code ServiceManager}, until the result is
     * closed. Threads that it starts inherit that.
     */
    Binding bind();

    default void run(Runnable action) {
        Binding binding = bind();
        try (binding) {
            action.run();
        }
    }

    default <T> T call(Callable<T> action) throws Exception {
        Binding binding = bind();
        try (binding) {
            return action.call();
        }
    }

    /** Serves calls on the current thread until the driver goes away or the process is closed. */
    void joinThreadPool();

    /**
     * Tells the driver that a process is frozen or thawed ({@code BINDER_FREEZE}), which takes a privileged label.
     *
     * @param timeout how long to wait for the calls that the process is serving
     * @throws IOException if the driver says no: {@code EAGAIN} when those calls have not ended, {@code EINVAL} when
     *     the process does not have this context open
     */
    void setProcessFrozen(int pid, boolean frozen, Duration timeout) throws IOException;
}
