package dev.binderemu.zygote.internal.boot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatException;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.awaitility.Awaitility.await;

import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.driverclient.internal.transport.FrameSocket;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.zygote.internal.AppInfo;
import dev.binderemu.zygote.internal.Drivers;
import dev.binderemu.zygote.internal.Forks;
import dev.binderemu.zygote.internal.OutputSlice;
import dev.binderemu.zygote.internal.OutputSlice.Position;
import dev.binderemu.zygote.internal.ZygoteException;
import dev.binderemu.zygote.internal.remote.ZygoteClient;
import dev.binderemu.zygote.internal.remote.ZygoteRoutes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.http.codec.json.JacksonJsonDecoder;
import org.springframework.http.codec.json.JacksonJsonEncoder;
import org.springframework.messaging.rsocket.RSocketRequester;
import org.springframework.util.MimeTypeUtils;

/** The zygote alone in its own JVM, from its executable jar. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ExecutableJarIT {
    private static final Duration PATIENCE = Duration.ofSeconds(120);

    private static DeviceSecret secret;
    private static Drivers drivers;
    private static Path log;
    private static Process jvm;
    private static ServiceRecord service;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        DeviceHome home = new DeviceHome(folder.resolve("a home"));
        secret = home.ensureSecret();
        drivers = new Drivers(home);
        log = folder.resolve("zygote.log");
        Path jar = Files.copy(Path.of(System.getProperty("executable.jar")), folder.resolve("the zygote.jar"));
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-jar",
                jar.toString(),
                "--binder.random-ports=true",
                "--binder.zygote.pool-size=1");
        builder.environment().putAll(Map.of("BINDER_HOME", home.path().toString(), "LEAK", "x" + secret.reveal()));
        jvm = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        service = await().atMost(PATIENCE)
                .failFast(() -> !jvm.isAlive())
                .until(() -> home.find(ServiceRecord.Kind.ZYGOTE, ""), Optional::isPresent)
                .orElseThrow();
    }

    @AfterAll
    static void stop() throws Exception {
        jvm.destroyForcibly().waitFor();
        drivers.close();
    }

    @Test
    void isHealthy() throws IOException {
        try (InputStream body =
                service.http().resolve("/actuator/health").toURL().openStream()) {
            assertThat(new String(body.readAllBytes(), UTF_8)).contains("\"UP\"");
        }
    }

    @Test
    void forksAnAppThatGetsNeitherSpringNorTheSecret() throws IOException {
        try (ZygoteClient zygote = ZygoteClient.connect(service.rsocket(), secret)) {
            int pid = zygote.fork(Forks.testApp("describe")).pid();

            OutputSlice output = await().atMost(PATIENCE)
                    .until(() -> zygote.readOutput(pid, Position.START), slice -> slice.exitStatus() != null);

            assertThat(new String(output.stdout(), UTF_8))
                    .contains("open=true pool=true", "spring=false zygote=false self=true")
                    .doesNotContain(secret.reveal());
            assertThat(Files.readString(log)).doesNotContain(secret.reveal(), "signature");
        }
    }

    @Test
    void neitherTheSecretNorACredentialIsInAnAppsCommandLine() throws IOException {
        try (ZygoteClient zygote = ZygoteClient.connect(service.rsocket(), secret)) {
            AppInfo app = zygote.forkAttached(Forks.testApp("serve", "listed"));

            assertThat(ProcessHandle.of(app.hostPid())
                            .flatMap(jvm -> jvm.info().commandLine())
                            .orElseThrow())
                    .contains("java")
                    .doesNotContain(secret.reveal(), "signature");
        }
    }

    @Test
    void aStockClientForksWithAndroidsArguments() {
        RSocketRequester root = stockClient(secret.reveal());
        List<String> arguments = Forks.testApp("bytes", "0").uid(10_123).toWords();

        AppInfo app = root.route(ZygoteRoutes.FORK)
                .data(Map.of("arguments", arguments))
                .retrieveMono(AppInfo.class)
                .block(PATIENCE);

        assertThat(app.uid()).isEqualTo(10_123);
        root.dispose();
    }

    @Test
    void refusesEveryoneWithoutTheSecret() throws IOException {
        String appCredential = secret.issue(new Identity(7, 0, Identity.APP)).token();
        for (String shown : List.of("", appCredential)) {
            for (String route :
                    List.of(ZygoteRoutes.FORK, ZygoteRoutes.KILL, ZygoteRoutes.FREEZE, ZygoteRoutes.OUTPUT)) {
                RSocketRequester stranger = stockClient(shown);
                assertThatException()
                        .isThrownBy(() -> stranger.route(route)
                                .data(1)
                                .retrieveMono(String.class)
                                .block(PATIENCE))
                        .withMessageContaining("Only the holder of the device's secret");
                stranger.dispose();
            }
        }
        try (ZygoteClient other = ZygoteClient.connect(service.rsocket(), DeviceSecret.generate())) {
            assertThatExceptionOfType(ZygoteException.class).isThrownBy(other::apps);
        }
    }

    @Test
    void aStrangerCannotMakeItBufferALargeFrame() throws IOException {
        try (FrameSocket stranger = FrameSocket.connect(service.rsocket().resolve(), null)) {
            stranger.send(new byte[100_000]);

            assertThatException().isThrownBy(stranger::receive).withMessageContaining("at most 8 KiB");
        }
    }

    @Test
    void anAttachedAppEndsWithItsConnection() throws IOException {
        AppInfo app;
        try (ZygoteClient owner = ZygoteClient.connect(service.rsocket(), secret)) {
            app = owner.forkAttached(Forks.testApp("serve", "attached"));
        }

        await().atMost(PATIENCE).until(() -> ProcessHandle.of(app.hostPid()).isEmpty());
    }

    @Test
    @Order(Integer.MAX_VALUE)
    @EnabledOnOs(OS.LINUX)
    void noChildOutlivesAKilledZygoteEvenIfFrozen() throws IOException {
        try (ZygoteClient zygote = ZygoteClient.connect(service.rsocket(), secret)) {
            zygote.fork(Forks.testApp("serve", "running"));
            int frozen = zygote.fork(Forks.testApp("serve", "frozen")).pid();
            await().atMost(PATIENCE).ignoreException(ZygoteException.class).until(() -> zygote.freeze(frozen) != null);
        }
        List<ProcessHandle> children = jvm.descendants().toList();
        assertThat(children).hasSizeGreaterThan(2);

        jvm.destroyForcibly();

        await().atMost(PATIENCE).until(() -> children.stream().allMatch(child -> Drivers.stateOf(child.pid()) == 'Z'));
    }

    private static RSocketRequester stockClient(String setupData) {
        return RSocketRequester.builder()
                .rsocketStrategies(strategies ->
                        strategies.encoder(new JacksonJsonEncoder()).decoder(new JacksonJsonDecoder()))
                .dataMimeType(MimeTypeUtils.APPLICATION_JSON)
                .setupData(setupData)
                .tcp(service.rsocket().host(), service.rsocket().port());
    }
}
