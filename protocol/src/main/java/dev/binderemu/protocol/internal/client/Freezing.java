package dev.binderemu.protocol.internal.client;

import dev.binderemu.protocol.internal.abi.Errno;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * {@code BINDER_FREEZE} waits for the calls that a process is serving, but answers {@code EAGAIN} at once for one that
 * it is making. Whoever wants the process frozen has to ask again.
 */
public final class Freezing {
    private static final long PAUSE_NANOS = Duration.ofMillis(10).toNanos();

    /** One {@code BINDER_FREEZE}. */
    public interface Attempt {
        void run() throws IOException;
    }

    private Freezing() {}

    /** Repeats the attempt while the answer is {@code EAGAIN}, until {@code patience} has passed. */
    public static void insist(Duration patience, Attempt attempt) throws IOException {
        long start = System.nanoTime();
        while (true) {
            try {
                attempt.run();
                return;
            } catch (ErrnoException e) {
                if (e.errno() != Errno.EAGAIN || System.nanoTime() - start >= patience.toNanos()) {
                    throw e;
                }
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }
}
