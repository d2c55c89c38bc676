package dev.binderemu.driver.internal.boot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.binderemu.driver.internal.core.limit.Limit;
import dev.binderemu.driver.internal.server.DriverServer;
import dev.binderemu.protocol.internal.client.DriverFile;
import dev.binderemu.protocol.internal.client.OpenOptions;
import dev.binderemu.protocol.internal.home.DeviceHome;
import dev.binderemu.protocol.internal.home.ServiceRecord;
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
    void faultsAndPayloadsNeedTheSecretEvenOnLoopback() throws Exception {
        HttpRequest inject = HttpRequest.newBuilder(record.http().resolve("/faults"))
                .POST(HttpRequest.BodyPublishers.noBody())
                .build();

        assertThat(HttpClient.newHttpClient()
                        .send(inject, HttpResponse.BodyHandlers.ofString())
                        .statusCode())
                .isEqualTo(403);
        assertThat(get("/faults").statusCode()).isEqualTo(403);
        assertThat(get("/history?payloads=true").statusCode()).isEqualTo(403);
    }

    @Test
    void aLimitIsSetByTheNameThatItsRefusalGives() {
        assertThat(service.getBean(DriverServer.class).host().limits().get(Limit.FRAME_BYTES))
                .isEqualTo(5_000_000);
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
}
