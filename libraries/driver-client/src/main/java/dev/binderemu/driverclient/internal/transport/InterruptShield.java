package dev.binderemu.driverclient.internal.transport;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Keeps interrupts away from a blocking socket. The JDK closes a socket when a virtual thread that waits on it is
 * interrupted, so a platform thread waits in its place. The interrupt stays set, as it does on a platform thread.
 */
final class InterruptShield {
    /** Null before Java 21, for which this is compiled. */
    private static final @Nullable Class<?> VIRTUAL = virtualThreadClass();

    private static final Executor PLATFORM = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(null, task, "binder-socket", 0, false);
        thread.setDaemon(true);
        thread.setContextClassLoader(null);
        return thread;
    });

    interface Operation<T> {
        T run() throws IOException;
    }

    private InterruptShield() {}

    private static @Nullable Class<?> virtualThreadClass() {
        try {
            return Class.forName("java.lang.VirtualThread", false, null);
        } catch (ClassNotFoundException e) {
            return null;
        }
    }

    static boolean isNeeded() {
        return Thread.currentThread().getClass() == VIRTUAL;
    }

    static <T> T run(Operation<T> operation) throws IOException {
        if (!isNeeded()) {
            return operation.run();
        }
        CompletableFuture<T> outcome = new CompletableFuture<>();
        PLATFORM.execute(() -> {
            try {
                outcome.complete(operation.run());
            } catch (IOException | RuntimeException | Error e) {
                outcome.completeExceptionally(e);
            }
        });
        try {
            return outcome.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            throw e;
        }
    }
}
