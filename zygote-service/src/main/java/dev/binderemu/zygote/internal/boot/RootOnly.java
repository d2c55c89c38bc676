package dev.binderemu.zygote.internal.boot;

import dev.binderemu.protocol.internal.identity.DeviceSecret;
import io.rsocket.SocketAcceptor;
import io.rsocket.core.RSocketServer;
import io.rsocket.exceptions.RejectedSetupException;
import io.rsocket.frame.FrameLengthCodec;
import java.time.Duration;
import org.springframework.boot.rsocket.server.RSocketServerCustomizer;
import reactor.core.publisher.Mono;

/** Refuses a connection whose SETUP frame does not carry the device's secret. It stands before every route. */
record RootOnly(DeviceSecret secret) implements RSocketServerCustomizer {
    private static final Duration TIME_TO_SET_UP = Duration.ofSeconds(30);

    @Override
    public void customize(RSocketServer server) {
        server.maxTimeToFirstFrame(TIME_TO_SET_UP)
                .maxInboundPayloadSize(FrameLengthCodec.FRAME_LENGTH_MASK)
                .interceptors(registry -> registry.forSocketAcceptor(this::guard));
    }

    private SocketAcceptor guard(SocketAcceptor routes) {
        return (setup, client) -> secret.matches(setup.getDataUtf8())
                ? routes.accept(setup, client)
                : Mono.error(new RejectedSetupException("Only the holder of the device's secret may use its zygote."));
    }
}
