package dev.binderemu.zygote.internal.boot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.driverclient.internal.transport.FrameSocket;
import dev.binderemu.driverclient.internal.transport.Frames;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.protocol.internal.wire.FormFields;
import dev.binderemu.zygote.internal.remote.ZygoteClient;
import io.rsocket.SocketAcceptor;
import io.rsocket.util.DefaultPayload;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.rsocket.server.RSocketServer;
import reactor.core.publisher.Mono;

/** The zygote's port with an echo behind it. After every test, root's first connection is still served. */
class SecretCheckTest {
    private static final Duration LONG = Duration.ofMinutes(5);

    private final DeviceSecret secret = DeviceSecret.generate();
    private RSocketServer server;
    private ZygoteClient bystander;

    private void start(int connections, int newConnections, Duration setupTime) throws IOException {
        SecretCheck rootOnly = new SecretCheck(secret, connections, newConnections, setupTime);
        server = new GuardedServerFactory(new InetSocketAddress(Endpoint.LOOPBACK, 0), null, rootOnly)
                .create(SocketAcceptor.forRequestResponse(
                        request -> Mono.just(DefaultPayload.create(request.getDataUtf8()))));
        server.start();
        bystander = root();
    }

    @AfterEach
    void rootCarriesOn() throws IOException {
        try (ZygoteClient root = bystander) {
            String large = "x".repeat(1 << 20);
            assertThat(root.call("echo", large, String.class)).isEqualTo(large);
        } finally {
            server.stop();
        }
    }

    @Test
    void aStrangersLargeFirstFrameIsRefused() throws IOException {
        start(10, 10, LONG);
        try (FrameSocket stranger = stranger()) {
            stranger.send(new byte[Frames.MAX_SETUP_BYTES + 1]);

            assertThatThrownBy(stranger::receive).hasMessageContaining("at most 8 KiB");
        }
    }

    @Test
    void whatIsNoSetupWithTheSecretIsRefusedWhateverFollows() throws IOException {
        start(10, 10, LONG);
        byte[] setup = Frames.setup(1000, 1000, new FormFields());
        for (byte[] first : List.of(new byte[0], Frames.keepAlive(), Arrays.copyOf(setup, 20), setup)) {
            try (FrameSocket stranger = stranger()) {
                stranger.send(first);
                stranger.send(new byte[100_000]);

                assertThatThrownBy(stranger::receive).hasMessageContaining("Only the holder of the device's secret");
            }
        }
    }

    @Test
    void theOldestStrangerMakesWayForRoot() throws IOException {
        start(2, 1, LONG);
        try (FrameSocket stranger = stranger()) {
            // Two event loops may see the two in either order, so root may have to come again.
            await().atMost(LONG)
                    .ignoreExceptions()
                    .until(this::root, root -> true)
                    .close();

            assertThatThrownBy(stranger::receive).hasMessageContaining("binder.zygote.max-new-connections");
        }
    }

    @Test
    void aStrangerThatSaysNothingIsTimedOut() throws IOException {
        start(10, 10, Duration.ofSeconds(2));
        try (FrameSocket stranger = stranger()) {
            assertThatThrownBy(stranger::receive).hasMessageContaining("binder.zygote.setup-timeout");
        }
    }

    @Test
    void rootsOwnConnectionsAreLimitedUntilOneCloses() throws IOException {
        start(2, 10, LONG);
        ZygoteClient last = root();

        assertThatThrownBy(this::root).hasMessageContaining("binder.zygote.max-connections");
        last.close();
        await().atMost(LONG).ignoreExceptions().until(this::root, root -> true).close();
    }

    private ZygoteClient root() throws IOException {
        ZygoteClient client = ZygoteClient.connect(
                new Endpoint(Endpoint.LOOPBACK, server.address().getPort()), secret);
        try {
            client.call("echo", "", String.class);
            return client;
        } catch (IOException | RuntimeException e) {
            client.close();
            throw e;
        }
    }

    private FrameSocket stranger() throws IOException {
        FrameSocket socket = FrameSocket.connect(server.address(), null);
        socket.receiveTimeout(60_000);
        return socket;
    }
}
