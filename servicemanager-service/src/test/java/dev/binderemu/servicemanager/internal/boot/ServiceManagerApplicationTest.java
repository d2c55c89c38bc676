package dev.binderemu.servicemanager.internal.boot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.Binder;
import android.os.ServiceManager;
import dev.binderemu.driver.internal.server.DriverServer;
import dev.binderemu.driver.internal.server.DriverSettings;
import dev.binderemu.protocol.internal.home.DeviceHome;
import dev.binderemu.protocol.internal.home.ServiceRecord;
import dev.binderemu.runtime.ProcessState;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;

class ServiceManagerApplicationTest {
    @Test
    void isHealthyOnceItsDriverHasComeAndFollowsItsSettings(@TempDir Path folder) throws Exception {
        DeviceHome home = new DeviceHome(folder);
        Map<String, Object> settings = Map.of(
                "binder.home",
                folder.toString(),
                "binder.context",
                "vndbinder",
                "binder.random-ports",
                true,
                "binder.servicemanager.apps-may-register",
                false,
                "binder.servicemanager.declared",
                "a.ILight/front,a.ILight/back");
        try (ConfigurableApplicationContext service = ServiceManagerApplication.LAUNCHER.start(settings)) {
            URI http = home.find(ServiceRecord.Kind.SERVICEMANAGER, "vndbinder")
                    .orElseThrow()
                    .http();
            assertThat(service.isActive()).isTrue();
            assertThat(healthStatus(http)).isEqualTo(503);

            DriverServer driver = DriverServer.start(DriverSettings.of("vndbinder", home));
            try (driver;
                    ProcessState app = ProcessState.builder()
                            .home(folder)
                            .defaultContext("vndbinder")
                            .build()) {
                Awaitility.await().atMost(Duration.ofSeconds(30)).until(() -> healthStatus(http) == 200);

                assertThat(app.call(() -> ServiceManager.getDeclaredInstances("a.ILight")))
                        .containsExactly("back", "front");
                assertThatThrownBy(() -> app.run(() -> ServiceManager.addService("name", new Binder())))
                        .isInstanceOf(SecurityException.class);
            }
        }
    }

    private static int healthStatus(URI http) throws Exception {
        HttpRequest request =
                HttpRequest.newBuilder(http.resolve("/actuator/health")).build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.discarding())
                .statusCode();
    }
}
