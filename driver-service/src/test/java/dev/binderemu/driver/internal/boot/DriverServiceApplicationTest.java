package dev.binderemu.driver.internal.boot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.binderemu.driver.internal.core.failure.ProcessLabel;
import dev.binderemu.driver.internal.core.limit.Limit;
import dev.binderemu.driver.internal.core.record.AuthoredNote;
import dev.binderemu.driver.internal.host.DriverHost;
import dev.binderemu.driver.internal.server.DriverServer;
import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.driverclient.internal.connection.EndingSender;
import dev.binderemu.driverclient.internal.connection.OpenOptions;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.protocol.internal.identity.Credential;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.note.CallNote;
import dev.binderemu.protocol.internal.wire.ProcessEnding;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;

class DriverServiceApplicationTest {
    @TempDir
    static Path folder;

    private static ConfigurableApplicationContext service;
    private static ServiceRecord record;

    @BeforeAll
    static void start() {
        service = DriverServiceApplication.LAUNCHER.start(Map.of(
                "binder.home",
                folder.toString(),
                "binder.context",
                "hwbinder",
                Limit.FRAME_BYTES.setting(),
                "5000000",
                "binder.random-ports",
                true));
        record = new DeviceHome(folder)
                .find(ServiceRecord.Kind.DRIVER, "hwbinder")
                .orElseThrow();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void showsAProcessInDebugfsAndInItsStatus() throws Exception {
        try (DriverFile file = DriverFile.open(record.rsocket(), OpenOptions.of("<b>app</b>", null))) {
            int pid = file.credential().identity().pid();

            assertThat(get("/debugfs/proc/" + pid).body())
                    .isEqualTo("binder proc state:\nproc " + pid + "\ncontext hwbinder\n");
            assertThat(get("/status").body()).contains("\"pid\":" + pid, "\"name\":\"<b>app</b>\"");
        }
    }

    @Test
    void namesTheFilesThatDebugfsHas() throws Exception {
        HttpResponse<String> response = get("/debugfs/nonsense");

        assertThat(response.statusCode()).isEqualTo(404);
        assertThat(response.body()).contains("'nonsense'", "failed_transaction_log");
    }

    @Test
    void aLimitIsSetByTheNameThatItsRefusalGives() {
        assertThat(service.getBean(DriverServer.class).host().limits().get(Limit.FRAME_BYTES))
                .isEqualTo(5_000_000);
    }

    @Test
    void payloadsAndFaultsAreForRootAlone() throws Exception {
        assertThat(get("/history").statusCode()).isEqualTo(200);
        assertThat(get("/history?payloads=true").statusCode()).isEqualTo(403);
        assertThat(get("/faults").statusCode()).isEqualTo(403);
        assertThat(send("POST", "/faults?effect=kill", "guess").statusCode()).isEqualTo(403);
        assertThat(send("DELETE", "/faults", "guess").statusCode()).isEqualTo(403);

        String app = new DeviceHome(folder)
                .ensureSecret()
                .issue(new Identity(7, 0, Identity.APP))
                .token();
        assertThat(send("GET", "/history?payloads=true", app).statusCode()).isEqualTo(403);
        assertThat(send("POST", "/faults?effect=kill", app).statusCode()).isEqualTo(403);

        String secret = new DeviceHome(folder).ensureSecret().reveal();
        assertThat(send("GET", "/history?payloads=true", secret).statusCode()).isEqualTo(200);
        assertThat(send("POST", "/faults?effect=kill&servise=x", secret).body()).contains("no 'servise'");
        assertThat(send("GET", "/faults", secret).body()).isEqualTo("[]");
    }

    @Test
    void onlyAPrivilegedProcessMaySayHowAnotherEnded() {
        Credential app = new DeviceHome(folder).ensureSecret().issue(new Identity(7, 10_007, Identity.APP));

        assertThatThrownBy(() -> EndingSender.tell(record.rsocket(), app, 8, ProcessEnding.KILLED, 0))
                .hasMessageContaining("only a privileged");
    }

    @Test
    void prometheusGetsCountersAndAGaugeForEachProcess() throws Exception {
        try (DriverFile file = DriverFile.open(record.rsocket(), OpenOptions.of("a\"b", null))) {
            file.mmap(8192);

            assertThat(get("/actuator/prometheus").body())
                    .contains(
                            "binder_calls_total{context=\"hwbinder\",kind=\"two_way\"} 0",
                            "binder_failures_total{cause=\"no_space\",context=\"hwbinder\"} 0",
                            "binder_call_duration_seconds_bucket{context=\"hwbinder\",le=\"+Inf\"} 0",
                            "binder_buffer_size_bytes{context=\"hwbinder\",pid=\""
                                    + file.credential().identity().pid() + "\",process=\"a\\\"b\"} 8192");
        }
    }

    @Test
    void aFailureAboveTheDriverIsCountedAndItsStackIsForRootAlone() throws Exception {
        CallNote note = new CallNote("made_up", "It broke.", "\tat com.example.Private.method(Private.java:1)");
        DriverHost host = service.getBean(DriverServer.class).host();
        host.withDriver(driver -> {
            host.insight().noted(null, new AuthoredNote(new ProcessLabel(7, "app"), note));
            return driver;
        });
        String secret = new DeviceHome(folder).ensureSecret().reveal();

        assertThat(get("/evidence").body()).contains("It broke.").doesNotContain("Private");
        assertThat(send("GET", "/evidence", secret).body()).contains("Private.java");
        assertThat(get("/actuator/prometheus").body())
                .contains(
                        "binder_failures_above_driver_total{cause=\"other\",context=\"hwbinder\"} 1",
                        "binder_failures_above_driver_total{cause=\"exception\",context=\"hwbinder\"} 0");
    }

    @Test
    void isHealthy() throws Exception {
        assertThat(get("/actuator/health").body()).contains("\"status\":\"UP\"");
    }

    @Test
    void aPortInUseGetsOneLine() {
        int port = record.rsocket().port();
        Map<String, Object> settings = Map.of(
                "binder.home", folder.toString(), "binder.random-ports", true, "spring.rsocket.server.port", port);

        assertThatThrownBy(() -> DriverServiceApplication.LAUNCHER.start(settings))
                .hasMessageStartingWith("The driver cannot start: port " + port + " is in use.");
    }

    @Test
    void bindingBeyondLoopbackTurnsGuestsOff() {
        Map<String, Object> settings =
                Map.of("binder.home", folder.toString(), "binder.context", "open", "binder.address", "0.0.0.0");
        try (ConfigurableApplicationContext open = DriverServiceApplication.LAUNCHER.start(settings)) {
            ServiceRecord at = open.getBean(DeviceHome.class)
                    .find(ServiceRecord.Kind.DRIVER, "open")
                    .orElseThrow();

            assertThatThrownBy(() -> DriverFile.open(at.rsocket(), OpenOptions.of("guest", null)))
                    .hasMessageContaining("lets no guests in");
        }
    }

    private static HttpResponse<String> get(String path) throws Exception {
        return HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(record.http().resolve(path)).build(),
                        HttpResponse.BodyHandlers.ofString());
    }

    private static HttpResponse<String> send(String method, String path, String secret) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(record.http().resolve(path))
                .method(method, HttpRequest.BodyPublishers.noBody())
                .header("Authorization", "Bearer " + secret)
                .build();
        return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    }
}
