package dev.binderemu.runtime.internal.files;

import dev.binderemu.driverclient.internal.descriptor.AttachedStreams;
import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.atomic.AtomicInteger;

/** Counts the calls of an AutoClose stream, so that closing looks for blocked threads only if there can be any. */
public final class StreamCalls {
    private final FileDescriptor descriptor;
    private final AtomicInteger busy;

    /** A read or a write. */
    public interface Transfer {
        int run() throws IOException;
    }

    public StreamCalls(Closeable stream, FileDescriptor descriptor) {
        this.descriptor = descriptor;
        AttachedStreams streams = AttachedStreams.of(descriptor);
        if (streams != null) {
            streams.markOwning(stream);
        }
        this.busy = streams == null ? new AtomicInteger() : streams.busy();
    }

    /** @throws InterruptedIOException as on Android, if another thread closes the descriptor meanwhile */
    public int run(String name, Transfer transfer) throws IOException {
        busy.incrementAndGet();
        boolean wasOpen = descriptor.valid();
        try {
            return transfer.run();
        } catch (IOException e) {
            if (wasOpen && isClosed()) {
                throw (IOException)
                        new InterruptedIOException(name + " interrupted by close() on another thread").initCause(e);
            }
            throw e;
        } finally {
            busy.decrementAndGet();
        }
    }

    /** A close holds the monitor from when it wakes a thread until it is done. */
    private boolean isClosed() {
        synchronized (descriptor) {
            return !descriptor.valid();
        }
    }
}
