package dev.binderemu.servicemanager.internal.boot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.Binder;
import android.os.ServiceManager;
import dev.binderemu.driver.internal.server.DriverServer;
import dev.binderemu.driver.internal.server.DriverSettings;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.runtime.ProcessState;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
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
                "binder.silence-timeout",
                "2s",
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
                            .build();
                    ProcessState latecomer = ProcessState.builder()
                            .home(folder)
                            .defaultContext("vndbinder")
                            .build()) {
                awaitHealth(http, 200);

                assertThat(app.call(() -> ServiceManager.getDeclaredInstances("a.ILight")))
                        .containsExactly("back", "front");
                assertThatThrownBy(() -> app.run(() -> ServiceManager.addService("name", new Binder())))
                        .isInstanceOf(SecurityException.class);

                // While its lock is held, the driver's event loop soon stands still, as a stopped driver's does.
                driver.host().withDriver(core -> {
                    CompletableFuture.runAsync(latecomer.context()::open);
                    awaitHealth(http, 503);
                    return null;
                });
                awaitHealth(http, 200);
            }
        }
    }

    private static void awaitHealth(URI http, int status) {
        Awaitility.await().atMost(Duration.ofSeconds(30)).until(() -> healthStatus(http) == status);
    }

    private static int healthStatus(URI http) throws Exception {
        HttpRequest request =
                HttpRequest.newBuilder(http.resolve("/actuator/health")).build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.discarding())
                .statusCode();
    }
}
