package dev.binderemu.replay.internal.backend;

import static java.util.Objects.requireNonNull;

import dev.binderemu.driver.internal.host.DriverHost;
import dev.binderemu.driver.internal.server.DriverServer;
import dev.binderemu.driver.internal.server.DriverSettings;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.wire.FormFields;
import io.rsocket.Payload;
import io.rsocket.RSocket;
import io.rsocket.core.RSocketConnector;
import io.rsocket.transport.netty.client.TcpClientTransport;
import io.rsocket.util.DefaultPayload;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.springframework.util.FileSystemUtils;

final class RSocketBackend implements ReplayBackend {
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(60);

    /** A device of its own, so that a replay never meets one that is running. */
    private final DeviceHome home = temporaryHome();

    private final DeviceSecret secret;
    private final DriverServer server;

    RSocketBackend() {
        try {
            secret = home.ensureSecret();
            DriverSettings settings =
                    DriverSettings.of(CONTEXT, home).withGuests(false).withSharedMemory(null);
            server = DriverServer.start(settings, new StoppedClock());
        } catch (RuntimeException e) {
            deleteHome();
            throw e;
        }
    }

    private static DeviceHome temporaryHome() {
        try {
            return new DeviceHome(Files.createTempDirectory("binder-replay"));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot make a temporary folder for the driver: " + e, e);
        }
    }

    @Override
    public DriverHost host() {
        return server.host();
    }

    @Override
    public DriverChannel connect(Identity identity) {
        FormFields setup = new FormFields()
                .with(FormFields.CREDENTIAL, secret.issue(identity).token());
        RSocket client = RSocketConnector.create()
                .dataMimeType(FormFields.MIME_TYPE)
                .setupPayload(DefaultPayload.create(setup.encode()))
                .connect(TcpClientTransport.create(server.endpoint().resolve()))
                .block(CONNECT_TIMEOUT);
        return new RSocketChannel(requireNonNull(client));
    }

    @Override
    public void close() {
        server.close();
        deleteHome();
    }

    private void deleteHome() {
        FileSystemUtils.deleteRecursively(home.path().toFile());
    }

    private record RSocketChannel(RSocket client) implements DriverChannel {
        @Override
        public CompletableFuture<ByteBuffer> send(ByteBuffer request) {
            return client.requestResponse(DefaultPayload.create(request))
                    .map(Payload::getData)
                    .toFuture();
        }

        @Override
        public void close() {
            client.dispose();
        }
    }
}
