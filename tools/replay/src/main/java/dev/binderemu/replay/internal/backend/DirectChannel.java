package dev.binderemu.replay.internal.backend;

import dev.binderemu.driver.internal.host.ClientConnection;
import dev.binderemu.driver.internal.host.DriverHost;
import dev.binderemu.driver.internal.host.Responder;
import dev.binderemu.driver.internal.host.TransportEnd;
import dev.binderemu.driverclient.internal.transport.Transport;
import dev.binderemu.protocol.internal.wire.FormFields;
import dev.binderemu.protocol.internal.wire.MalformedMessageException;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;

/** A connection that calls the host in this thread, with no socket. */
public final class DirectChannel implements DriverChannel, TransportEnd {
    private final ClientConnection connection;

    public DirectChannel(DriverHost host, FormFields setup) {
        this.connection = host.connect(setup, this);
    }

    @Override
    public CompletableFuture<ByteBuffer> send(ByteBuffer request) {
        CompletableFuture<ByteBuffer> response = new CompletableFuture<>();
        Responder responder = new FutureResponder(new MessageWriter(0), response);
        try {
            MessageReader reader = new MessageReader().wrap(request);
            int tid = reader.tid();
            response.exceptionally(cancelled -> {
                connection.cancel(tid);
                return request;
            });
            connection.handle(reader, responder);
        } catch (MalformedMessageException malformed) {
            connection.handleMalformed(malformed, responder);
        }
        return response;
    }

    @Override
    public void close() {
        connection.close();
    }

    /** As over TCP, what is received travels in the responses. */
    @Override
    public Transport transport() {
        return Transport.TCP;
    }

    @Override
    public void hangUp() {
        close();
    }

    private record FutureResponder(MessageWriter writer, CompletableFuture<ByteBuffer> response) implements Responder {
        @Override
        public void send() {
            if (!response.complete(writer.message()) && !response.isCancelled()) {
                throw new IllegalStateException("a request was answered twice");
            }
        }
    }
}
