package dev.binderemu.docker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import android.os.IBinder;
import android.os.ServiceManager;
import dev.binderemu.runtime.ProcessState;
import java.io.File;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** One run of docker-compose.yml, with the tests that break things last. It builds from source if it has an image to. */
@ExtendWith(Engine.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ComposeIT {
    private static final Shell COMPOSE = new Shell(
            isOnPath("docker-compose") ? List.of("docker-compose") : List.of("docker", "compose"),
            Map.of(
                    "COMPOSE_PROJECT_NAME", "binder-emulator-test",
                    "COMPOSE_HTTP_TIMEOUT", "600",
                    "PREBUILT", Engine.isSet("BUILD_IMAGE") ? "" : "1"));

    @RegisterExtension
    static final AfterTestExecutionCallback LOGS_OF_A_FAILURE = test -> test.getExecutionException()
            .ifPresent(failure -> System.err.println(COMPOSE.run("logs", "--no-color", "--tail", "30")));

    private static boolean isOnPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    @BeforeAll
    static void up() {
        // On a fresh engine, `up` must find out by itself that it has to build.
        if (!Shell.DOCKER.run("images", "--quiet", "binder-emulator").isBlank()) {
            COMPOSE.run("build");
        }
        COMPOSE.run("up", "--detach");
        awaitAllHealthy();
    }

    @AfterAll
    static void down() {
        COMPOSE.run("down", "--volumes");
    }

    private static ConditionFactory soon() {
        return await().atMost(Duration.ofMinutes(3)).pollInterval(Duration.ofSeconds(1));
    }

    private static void awaitAllHealthy() {
        String[] containers = containers();
        soon().untilAsserted(() ->
                assertThat(inspect("{{.State.Health.Status}}", containers)).containsOnly("healthy"));
    }

    private static String[] containers(String... services) {
        return COMPOSE.run(concat(List.of("ps", "--all", "--quiet"), services))
                .lines()
                .filter(line -> line.matches("\\p{XDigit}{12,}"))
                .toArray(String[]::new);
    }

    private static List<String> inspect(String format, String... containers) {
        return Shell.DOCKER
                .run(concat(List.of("inspect", "--format", format), containers))
                .lines()
                .toList();
    }

    private static String binder(String... arguments) {
        return COMPOSE.run(concat(List.of("exec", "-T", "zygote", "binder"), arguments));
    }

    private static String[] concat(List<String> first, String... rest) {
        return Stream.concat(first.stream(), Stream.of(rest)).toArray(String[]::new);
    }

    /** Waits until a service has logged lines that hold these texts, in this order. */
    private static void awaitLog(String service, String... texts) {
        String container = containers(service)[0];
        soon().untilAsserted(
                        () -> assertThat(Shell.DOCKER.run("logs", container)).containsSubsequence(texts));
    }

    @Test
    @Order(1)
    void tenContainersRunWithoutRootAndPublishOnlyOnLoopback() {
        String[] containers = containers();
        String addresses = "{{range .NetworkSettings.Ports}}{{range .}}{{println .HostIp}}{{end}}{{end}}";

        assertThat(inspect("{{.Config.User}}", containers)).hasSize(10).containsOnly("10001:10001");
        assertThat(inspect(addresses, containers)).containsOnly("127.0.0.1", "");
    }

    @Test
    @Order(1)
    void theSecretIsMadeAtStartAndTheExamplesLackIt() {
        String look = "[ -e /var/lib/binder/secret ] && echo present || echo absent";

        assertThat(COMPOSE.run("exec", "-T", "zygote", "sh", "-c", look)).contains("present");
        assertThat(COMPOSE.run("exec", "-T", "shop", "sh", "-c", look)).contains("absent");
    }

    @Test
    @Order(1)
    void httpOnTheHostWantsTheSecret() throws Exception {
        String secret = COMPOSE.run("exec", "-T", "zygote", "sh", "-c", "read -r s <$BINDER_HOME/secret; echo $s");

        assertThat(statusOfState("no secret")).isEqualTo(401);
        assertThat(statusOfState(secret.strip())).isEqualTo(200);
    }

    private static int statusOfState(String secret) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:7721/debugfs/state"))
                .header("Authorization", "Bearer " + secret)
                .build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.discarding())
                .statusCode();
    }

    @Test
    @Order(1)
    void theExamplesCallEachOther() {
        awaitLog("shop", "reserved");
        awaitLog("warehouse", "the shop has sold");
    }

    @Test
    @Order(1)
    void theBinderCommandWorksInTheZygotesContainer() {
        assertThat(binder("status")).contains("driver-vndbinder:7703").doesNotContain("down");
        assertThat(binder("service", "list")).contains("shop", "warehouse");
        assertThat(binder("debugfs", "--context", "hwbinder", "state")).contains("context hwbinder");
    }

    @Test
    @Order(2)
    void aSpringApplicationOnTheHostIsAGuestThatCallsAForkedApp(@TempDir Path emptyHome) throws Exception {
        Shell.DOCKER.run(
                "cp",
                Path.of("target/test-classes").toAbsolutePath().toString(),
                containers("zygote")[0] + ":/tmp/app");
        binder(
                "run",
                "--detach",
                "--uid",
                "1041",
                "--class-path",
                "/tmp/app",
                IdentityService.class.getName(),
                "in-container");

        // The developer's own device, in ~/.binder, would be found first.
        String home = System.setProperty("user.home", emptyHome.toString());
        try (ConfigurableApplicationContext app = SpringApplication.run(HostApplication.class)) {
            IWho who = app.getBean(HostApplication.Client.class).inContainer();
            ProcessState guest = app.getBean(ProcessState.class);
            IBinder published = guest.call(() -> ServiceManager.waitForService("in-container", Duration.ofMinutes(1)));

            assertThat(published).isNotNull();
            assertThat(who.ownUid()).isEqualTo(1041);
            assertThat(who.callingUid()).isEqualTo(guest.uid()).isGreaterThan(10_000);
            assertThat(binder("service", "check", "on-host")).contains("on-host: found");
        } finally {
            System.setProperty("user.home", home);
        }
    }

    @Test
    @Order(2)
    void anInstalledAppRunsInTheZygotesContainer() {
        String files = "/opt/binder/examples/app/";
        binder("install", "--manifest", files + "AndroidManifest.xml", "--class-path", files + "app.jar");
        binder("am", "start-service", "-n", "dev.binderemu.examples.app/.ClientService");

        soon().untilAsserted(() -> assertThat(binder("ps", "--all")).contains("exited(1)", "connected"));
        binder("uninstall", "dev.binderemu.examples.app");
    }

    @Test
    @Order(3)
    void killingAnAppsContainerSendsItsPeerADeathNotice() {
        awaitLog("shop", "reserved");

        COMPOSE.run("kill", "warehouse");
        awaitLog("shop", "Death notice: warehouse has died");

        COMPOSE.run("start", "warehouse");
        awaitLog("shop", "Death notice: warehouse has died", "reserved");
    }

    @Test
    @Order(4)
    void theSystemHealsAfterADriverIsKilledAndStartedAgain() {
        COMPOSE.run("kill", "driver-binder");
        awaitLog("shop", "Lost the binder context");
        COMPOSE.run("start", "driver-binder");

        awaitLog("shop", "Lost the binder context", "Published shop", "reserved");
        awaitLog("warehouse", "Lost the binder context", "Published warehouse", "the shop has sold");
        awaitAllHealthy();
        assertThat(binder("service", "list")).contains("shop", "warehouse");
    }

    @Test
    @Order(5)
    void theSystemHealsAfterAnOrderlyRestartToo() {
        COMPOSE.run("restart", "driver-binder");

        awaitLog("shop", "Lost the binder context", "Lost the binder context", "Published shop", "reserved");
    }
}
