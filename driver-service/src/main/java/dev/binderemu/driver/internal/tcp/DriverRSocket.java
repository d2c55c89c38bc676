package dev.binderemu.driver.internal.tcp;

import dev.binderemu.driver.internal.host.ClientConnection;
import dev.binderemu.driver.internal.host.Responder;
import dev.binderemu.protocol.internal.wire.MalformedMessageException;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import io.netty.buffer.Unpooled;
import io.rsocket.Payload;
import io.rsocket.RSocket;
import io.rsocket.util.ByteBufPayload;
import reactor.core.publisher.Mono;
import reactor.core.publisher.MonoSink;

/** Hands one client's request-responses to the host. A read with no work is a {@link Mono} that has not finished. */
final class DriverRSocket implements RSocket {
    private final ClientConnection connection;
    /** Used only on the event loop. */
    private final MessageReader request = new MessageReader();

    DriverRSocket(ClientConnection connection) {
        this.connection = connection;
    }

    /** The payload is a view of Netty's buffer. The responder subscribes at once, so it is always released. */
    @Override
    public Mono<Payload> requestResponse(Payload payload) {
        return Mono.create(sink -> {
            Responder responder = new SinkResponder(sink, new MessageWriter(0));
            try {
                int tid = request.wrap(payload.getData()).tid();
                sink.onCancel(() -> connection.cancel(tid));
                connection.handle(request, responder);
            } catch (MalformedMessageException malformed) {
                connection.handleMalformed(malformed, responder);
            } finally {
                request.forget();
                payload.release();
            }
        });
    }

    private record SinkResponder(MonoSink<Payload> sink, MessageWriter writer) implements Responder {
        @Override
        public void send() {
            sink.success(
                    ByteBufPayload.create(Unpooled.wrappedBuffer(writer.buffer().array(), 0, writer.end())));
        }
    }
}
