package dev.binderemu.replay.internal.backend;

import dev.binderemu.driver.internal.core.limit.Limits;
import dev.binderemu.driver.internal.host.Admission;
import dev.binderemu.driver.internal.host.Connection;
import dev.binderemu.driver.internal.host.DriverHost;
import dev.binderemu.driver.internal.host.Peer;
import dev.binderemu.driver.internal.host.Responder;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.transport.Transport;
import dev.binderemu.protocol.internal.wire.Fields;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;

final class DirectBackend implements Backend {
    private final DeviceSecret secret = DeviceSecret.generate();
    private final DriverHost host =
            new DriverHost(CONTEXT, new Admission(secret, null), Limits.DEFAULT, null, new StoppedClock());

    @Override
    public DriverHost host() {
        return host;
    }

    @Override
    public Channel connect(Identity identity) {
        return new DirectChannel(
                host,
                new Fields().with(Fields.CREDENTIAL, secret.issue(identity).token()));
    }

    @Override
    public void close() {
        host.close();
    }

    private static final class DirectChannel implements Channel, Peer {
        private final Connection connection;

        DirectChannel(DriverHost host, Fields setup) {
            this.connection = host.connect(setup, this);
        }

        @Override
        public CompletableFuture<ByteBuffer> send(ByteBuffer request) {
            MessageReader reader = new MessageReader().wrap(request);
            int tid = reader.tid();
            CompletableFuture<ByteBuffer> response = new CompletableFuture<>();
            response.exceptionally(cancelled -> {
                connection.cancel(tid);
                return request;
            });
            connection.handle(reader, new FutureResponder(new MessageWriter(0), response));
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
    }

    private record FutureResponder(MessageWriter writer, CompletableFuture<ByteBuffer> response) implements Responder {
        @Override
        public void send() {
            response.complete(writer.message());
        }
    }
}
