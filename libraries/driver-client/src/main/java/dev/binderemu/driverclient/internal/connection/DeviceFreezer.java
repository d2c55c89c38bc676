package dev.binderemu.driverclient.internal.connection;

import dev.binderemu.protocol.internal.abi.Errno;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;

/**
 * Tells all of a device's drivers that a process is frozen or thawed.
 *
 * @param patience how long the calls that the process is making get to return
 * @param failure makes the exception for a sentence and its cause
 */
public record DeviceFreezer(
        Drivers drivers, Duration patience, BiFunction<String, Throwable, RuntimeException> failure) {
    /** How long the calls that a process is serving or making usually get. */
    public static final Duration DRAIN = Duration.ofSeconds(2);

    private static final long PAUSE_NANOS = Duration.ofMillis(10).toNanos();

    /** How to reach them, with privilege. */
    public interface Drivers {
        List<String> contexts();

        /** One {@code BINDER_FREEZE}. */
        void ioctl(String context, int pid, boolean frozen) throws IOException;
    }

    /** All or nothing: if a driver refuses or {@code stop} fails, the process is thawed in each. */
    public void freeze(int pid, Runnable stop) {
        try {
            drivers.contexts().forEach(context -> tell(context, pid, true));
            stop.run();
        } catch (RuntimeException e) {
            try {
                thaw(pid);
            } catch (RuntimeException also) {
                e.addSuppressed(also);
            }
            throw e;
        }
    }

    /** Returns whether any driver has the process. One that cannot be told does not leave it frozen in the others. */
    public boolean thaw(int pid) {
        boolean known = false;
        RuntimeException first = null;
        for (String context : drivers.contexts()) {
            try {
                known |= tell(context, pid, false);
            } catch (RuntimeException e) {
                first = first == null ? e : first;
            }
        }
        if (first != null) {
            throw first;
        }
        return known;
    }

    /**
     * {@code BINDER_FREEZE} waits for the calls that a process is serving, but answers {@code EAGAIN} at once for one
     * that it is making, so this asks again. {@code EINVAL} says that the process has not opened the context.
     */
    private boolean tell(String context, int pid, boolean frozen) {
        long start = System.nanoTime();
        while (true) {
            try {
                drivers.ioctl(context, pid, frozen);
                return true;
            } catch (IOException e) {
                Errno errno = e instanceof DriverErrnoException refused ? refused.errno() : Errno.EIO;
                if (errno == Errno.EINVAL) {
                    return false;
                }
                if (errno != Errno.EAGAIN) {
                    throw failure.apply("Cannot tell the driver of " + context + ": " + e.getMessage(), e);
                }
                if (System.nanoTime() - start >= patience.toNanos()) {
                    throw failure.apply(
                            "Process " + pid + " is in the middle of a call on " + context
                                    + ", so the driver refused to freeze it. Try again when the call has returned.",
                            e);
                }
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }
}
