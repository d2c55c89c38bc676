package dev.binderemu.driverclient.internal.transport;

import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** An RSocket connection that one thread pumps itself, one request-response at a time. Interrupts do not affect it. */
public interface FrameLink extends AutoCloseable {
    /** Where the next request is written. */
    MessageWriter request();

    void send() throws IOException;

    /** Waits for the response to what was sent, which stays valid until the next send. */
    MessageReader receive() throws IOException;

    /** Null unless the driver can see some of the thread's memory. */
    default @Nullable SendWindow window() {
        return null;
    }

    /** Whether a request that was sent could still be overtaken by one on another connection. Any thread may ask. */
    boolean isInTransit();

    /** Any thread may call this. A wait that is under way fails. */
    @Override
    void close();

    /** Closes, and gives the link's memory back at once. No thread may use the link or its buffers again. */
    default void free() {
        close();
    }
}
