package dev.binderemu.protocol.internal.transport;

import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import java.io.IOException;

/** An RSocket connection that one thread pumps itself, one request-response at a time. Interrupts do not affect it. */
public interface Link extends AutoCloseable {
    /** Where the next request is written. */
    MessageWriter request();

    /** Sends the request and waits for its response, which stays valid until the next exchange. */
    MessageReader exchange() throws IOException;

    /** Any thread may call this. An exchange that is under way fails. */
    @Override
    void close();
}
