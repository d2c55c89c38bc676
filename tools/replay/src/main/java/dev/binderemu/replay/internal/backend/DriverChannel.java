package dev.binderemu.replay.internal.backend;

import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;

/** One connection to the driver, which serves its requests in order. */
public interface DriverChannel {
    /** Sends a message of the wire protocol. Cancelling the result cancels the request. */
    CompletableFuture<ByteBuffer> send(ByteBuffer request);

    void close();
}
