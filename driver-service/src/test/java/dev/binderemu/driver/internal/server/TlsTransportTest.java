package dev.binderemu.driver.internal.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.binderemu.driver.internal.boot.DriverServiceApplication;
import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.driverclient.internal.connection.OpenOptions;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.driverclient.internal.transport.FrameSocket;
import dev.binderemu.driverclient.internal.transport.Transport;
import dev.binderemu.support.internal.SslBundleReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.SslBundleKey;
import org.springframework.boot.ssl.jks.JksSslStoreBundle;
import org.springframework.boot.ssl.jks.JksSslStoreDetails;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.mock.env.MockEnvironment;

class TlsTransportTest extends TransportContract {
    private static String store;
    private static SslBundle bundle;
    private static SSLContext tls;

    @BeforeAll
    static void makeCertificate(@TempDir Path keys) throws Exception {
        store = keys.resolve("driver.p12").toString();
        ProcessBuilder keytool = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(), "-keystore", store);
        keytool.command()
                .addAll(List.of(
                        "-genkeypair -keyalg EC -dname CN=driver -ext san=ip:127.0.0.1 -storepass secret".split(" ")));
        assertThat(keytool.start().waitFor()).isZero();
        JksSslStoreDetails details = JksSslStoreDetails.forLocation(store).withPassword("secret");
        bundle = SslBundle.of(new JksSslStoreBundle(details, details), SslBundleKey.of("secret"));
        tls = bundle.createSslContext();
    }

    @Override
    Transport transportOf(int pid) {
        return Transport.TCP;
    }

    @Override
    DriverSettings settings(DriverSettings usual) {
        return usual.withSharedMemory(null).withTls(SslBundleReader.tlsOf(bundle));
    }

    @Override
    OpenOptions options(OpenOptions usual) {
        return new OpenOptions(usual.processName(), usual.credential(), false, null, tls);
    }

    @Test
    void aDriverWithoutSpringPublishesItsPin() throws IOException {
        Endpoint published = driver.home.services().get(0).rsocket();

        assertThat(published.pin()).isNotNull();
        assertThat(DriverFile.open(published, OpenOptions.of("guest", null)).context())
                .isEqualTo("binder");
    }

    @Test
    void tlsThatIsAskedForWithoutABundleIsNotLeftOutInSilence() {
        GenericApplicationContext service = new GenericApplicationContext();
        service.setEnvironment(new MockEnvironment().withProperty("spring.rsocket.server.ssl.key-store", store));

        assertThatThrownBy(() -> SslBundleReader.rsocketTls(service))
                .hasMessageContaining("Set spring.rsocket.server.ssl.bundle");
    }

    @Test
    void aDemandForClientCertificatesIsNotLeftOutInSilence() {
        GenericApplicationContext service = new GenericApplicationContext();
        service.setEnvironment(new MockEnvironment().withProperty("spring.rsocket.server.ssl.client-auth", "need"));

        assertThatThrownBy(() -> SslBundleReader.rsocketTls(service))
                .hasMessageContaining("client-auth is not supported");
    }

    @Test
    void closingDoesNotWaitForAThreadThatIsWritingToASilentPeer() throws Exception {
        try (ServerSocket silent =
                tls.getServerSocketFactory().createServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            CompletableFuture<FrameSocket> connected = new CompletableFuture<>();
            FutureTask<Void> writer = new FutureTask<>(() -> {
                connected.complete(FrameSocket.connect(new InetSocketAddress("127.0.0.1", silent.getLocalPort()), tls));
                while (true) {
                    connected.join().send(new byte[15 << 20]);
                }
            });
            new Thread(writer).start();
            try (Socket peer = silent.accept()) {
                assertThat(peer.getInputStream().read()).isNotNegative();

                assertThat(CompletableFuture.runAsync(connected.join()::close)).succeedsWithin(Duration.ofSeconds(60));
                assertThatThrownBy(writer::get).hasCauseInstanceOf(IOException.class);
            }
        }
    }

    @Test
    void theServiceTakesItsCertificateFromAnSslBundle() throws IOException {
        Map<String, Object> settings = Map.of(
                "binder.home",
                folder.toString(),
                "binder.random-ports",
                true,
                "spring.rsocket.server.ssl.bundle",
                "driver",
                "spring.ssl.bundle.jks.driver.key.password",
                "secret",
                "spring.ssl.bundle.jks.driver.keystore.location",
                store,
                "spring.ssl.bundle.jks.driver.keystore.password",
                "secret");
        try (ConfigurableApplicationContext service = DriverServiceApplication.LAUNCHER.start(settings)) {
            ServiceRecord record = new DeviceHome(folder).services().get(0);
            OpenOptions plain = OpenOptions.of("guest", null);

            assertThat(service.isRunning()).isTrue();
            assertThat(DriverFile.open(record.rsocket(), options(plain)).context())
                    .isEqualTo("binder");
            assertThat(DriverFile.open(record.rsocket(), plain).context()).isEqualTo("binder");
            Endpoint unpinned = Endpoint.parse(record.rsocket().toString());
            assertThatThrownBy(() -> DriverFile.open(unpinned, plain)).isInstanceOf(IOException.class);
        }
    }
}
