package dev.binderemu.zygote.internal;

import dev.binderemu.driverclient.internal.transport.QuietCloser;
import dev.binderemu.runtime.internal.app.StartResult;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Carries a JVM's standard output and error into its app's {@link AppOutput}, on a thread each. */
final class OutputCopier {
    /** A process that the app left behind may hold the pipes open for ever. It is waited for this long. */
    private static final int LINGER_SECONDS = 3;

    private static final int STACK_BYTES = 256 * 1024;

    private final Process jvm;
    private final CompletableFuture<Optional<String>> startResult = new CompletableFuture<>();
    private final Pump stdout;
    private final Pump stderr;

    OutputCopier(Process jvm, AppOutput output) {
        this.jvm = jvm;
        stdout = new Pump(jvm.getInputStream(), output.stdoutSink());
        stderr = new Pump(jvm.getErrorStream(), output.stderrSink());
        start("stdout", stdout::run);
        start("stderr", () -> {
            readVerdict();
            stderr.run();
        });
    }

    /** Why the app cannot start, or nothing if it has. Fails if the JVM ended without saying. */
    CompletableFuture<Optional<String>> startResult() {
        return startResult;
    }

    /** Completes when the JVM has ended and all that it wrote has been passed on. */
    CompletableFuture<Boolean> drained() {
        return jvm.onExit().thenCompose(ended -> stdout.finished()).thenCompose(done -> stderr.finished());
    }

    private void readVerdict() {
        try {
            startResult.complete(StartResult.read(stderr.from, stderr.to));
        } catch (IOException e) {
            startResult.completeExceptionally(e);
        }
    }

    private void start(String stream, Runnable work) {
        Thread thread = new Thread(null, work, "zygote-" + stream + "-" + jvm.pid(), STACK_BYTES, false);
        thread.setDaemon(true);
        thread.start();
    }

    private static final class Pump {
        private final InputStream from;
        private final OutputStream to;
        private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
        private volatile boolean delivering;

        Pump(InputStream from, OutputStream to) {
            this.from = from;
            this.to = to;
        }

        void run() {
            byte[] bytes = new byte[16 * 1024];
            try {
                for (int count = from.read(bytes); count >= 0; count = from.read(bytes)) {
                    delivering = true;
                    to.write(bytes, 0, count);
                    delivering = false;
                }
            } catch (IOException e) {
                // The JDK closes the pipe of a process that has ended.
            } finally {
                QuietCloser.close(from);
                ended.complete(true);
            }
        }

        /** A pump that is waiting for a slow reader still has output to pass on, however long that takes. */
        CompletableFuture<Boolean> finished() {
            return ended.copy()
                    .completeOnTimeout(false, LINGER_SECONDS, TimeUnit.SECONDS)
                    .thenCompose(done -> done || !delivering ? CompletableFuture.completedFuture(done) : finished());
        }
    }
}
