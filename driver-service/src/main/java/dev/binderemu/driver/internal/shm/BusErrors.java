package dev.binderemu.driver.internal.shm;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import org.jspecify.annotations.Nullable;

/**
 * Copes with a mapped file that its client has truncated, or whose file system is full.
 *
 * <p>Touching such a page does nothing, and the JVM throws {@link InternalError} at the thread's next call into its
 * runtime. In compiled code that can be many requests later, halfway through another client's transaction. So the
 * driver makes such a call itself where an error does no harm, and then looks for whose file it was.
 */
final class BusErrors {
    /** Neither is constant or dead to the compiler, which would leave the call out. */
    private static int one = 1;

    @SuppressWarnings("UnusedVariable")
    private static byte @Nullable [][] made;

    private BusErrors() {}

    /** Throws the error now, if this thread has one coming. Making an array of arrays always calls the runtime. */
    static void surface() {
        made = new byte[one][0];
    }

    /** Has the kernel read the byte, which it answers with an error and not with a signal. */
    static boolean isBacked(ByteBuffer mapping, int offset) {
        Pipe pipe;
        try {
            pipe = Pipe.open();
        } catch (IOException noDescriptors) {
            return true;
        }
        try (Pipe.SourceChannel source = pipe.source();
                Pipe.SinkChannel sink = pipe.sink()) {
            return source.isOpen() && sink.write(mapping.slice(offset, 1)) == 1;
        } catch (IOException badAddress) {
            return false;
        }
    }
}
