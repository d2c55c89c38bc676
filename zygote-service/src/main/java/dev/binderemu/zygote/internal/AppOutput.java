package dev.binderemu.zygote.internal;

import dev.binderemu.zygote.internal.OutputSlice.Position;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The end of an app's standard output and error, and its exit status. The oldest bytes make room for new ones, unless
 * a reader is attached: then the app waits for that reader, as it would for a pipe's.
 */
public final class AppOutput {
    private final int limit;
    private final ByteRing stdout;
    private final ByteRing stderr;
    /** How far the attached reader has come, if there is one. */
    private @Nullable Position relayed;

    private @Nullable Integer exitStatus;
    private CompletableFuture<Boolean> changed = new CompletableFuture<>();

    AppOutput(int limit, boolean attached) {
        this.limit = limit;
        this.stdout = new ByteRing(limit);
        this.stderr = new ByteRing(limit);
        this.relayed = attached ? Position.START : null;
    }

    /** What there is now, which may be nothing. */
    public synchronized OutputSlice read(Position from) {
        byte[] out = stdout.from(from.stdout());
        byte[] err = stderr.from(from.stderr());
        long written = Math.max(0, stdout.end() - from.stdout()) + Math.max(0, stderr.end() - from.stderr());
        Position next = new Position(stdout.end(), stderr.end());
        return new OutputSlice(out, err, next, written - out.length - err.length, exitStatus);
    }

    /** Completes as soon as there is more output, or the app has ended. */
    public synchronized CompletableFuture<OutputSlice> await(Position from) {
        boolean ready = exitStatus != null || stdout.end() > from.stdout() || stderr.end() > from.stderr();
        return ready ? CompletableFuture.completedFuture(read(from)) : changed.thenApply(ignored -> read(from));
    }

    /** The attached reader has everything before this position. */
    public synchronized void acknowledge(Position position) {
        if (relayed != null) {
            relayed = position;
            notifyAll();
        }
    }

    /** The attached reader is gone. */
    public synchronized void detach() {
        relayed = null;
        notifyAll();
    }

    synchronized boolean isAttached() {
        return relayed != null;
    }

    OutputStream stdoutSink() {
        return new Sink(stdout, () -> relayed == null ? stdout.end() : relayed.stdout());
    }

    OutputStream stderrSink() {
        return new Sink(stderr, () -> relayed == null ? stderr.end() : relayed.stderr());
    }

    synchronized void end(int status) {
        exitStatus = status;
        announce();
    }

    private void announce() {
        CompletableFuture<Boolean> waiting = changed;
        changed = new CompletableFuture<>();
        waiting.complete(true);
    }

    private final class Sink extends OutputStream {
        private final ByteRing ring;
        private final LongSupplier expendable;

        Sink(ByteRing ring, LongSupplier expendable) {
            this.ring = ring;
            this.expendable = expendable;
        }

        @Override
        public void write(int oneByte) throws InterruptedIOException {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws InterruptedIOException {
            synchronized (AppOutput.this) {
                for (int done = 0; done < length; ) {
                    int part = (int) Math.min(length - done, awaitRoom());
                    ring.append(bytes, offset + done, part);
                    done += part;
                    announce();
                }
            }
        }

        private long awaitRoom() throws InterruptedIOException {
            try {
                while (ring.end() - expendable.getAsLong() >= limit) {
                    AppOutput.this.wait();
                }
                return limit - (ring.end() - expendable.getAsLong());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException();
            }
        }
    }
}
