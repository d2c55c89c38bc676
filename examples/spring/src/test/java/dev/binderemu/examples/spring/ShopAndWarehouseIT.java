package dev.binderemu.examples.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.binderemu.driver.internal.server.DriverServer;
import dev.binderemu.driver.internal.server.DriverSettings;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.examples.spring.shop.ShopApplication;
import dev.binderemu.examples.spring.warehouse.WarehouseApplication;
import dev.binderemu.servicemanager.internal.ServiceManagerServer;
import dev.binderemu.servicemanager.internal.ServiceManagerSettings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The two applications as real JVMs, with nothing on their class path but what the starter brings. */
class ShopAndWarehouseIT {
    @TempDir
    Path folder;

    private final List<Process> children = new ArrayList<>();

    @AfterEach
    void stopChildren() throws InterruptedException {
        for (Process child : children) {
            child.destroyForcibly().waitFor();
        }
    }

    @Test
    @Timeout(300)
    void theyCallEachOtherHealAfterADriverRestartAndNoticeADeath() throws Exception {
        DeviceHome home = new DeviceHome(folder.resolve("home"));
        ServiceManagerServer manager = ServiceManagerServer.start(ServiceManagerSettings.of("binder", home));
        DriverServer first = DriverServer.start(DriverSettings.of("binder", home));
        try (manager) {
            Process shop = start("shop", ShopApplication.class, home);
            Process warehouse = start("warehouse", WarehouseApplication.class, home);
            try (first) {
                awaitLog("shop", "reserved", "shipped, says uid");
                awaitLog("shop", "Published shop");
                awaitLog("warehouse", "Found shop", "the shop has sold");
                assertThat(folder.resolve("shop.ready")).exists();
            }
            awaitLog("shop", "Lost the binder context");
            assertThat(folder.resolve("shop.ready")).doesNotExist();

            DriverServer second = DriverServer.start(DriverSettings.of("binder", home));
            try (second) {
                awaitLog("shop", "Lost the binder context", "Found warehouse", "reserved");
                awaitLog("shop", "Lost the binder context", "Published shop");
                assertThat(folder.resolve("shop.ready")).exists();

                warehouse.destroyForcibly();
                awaitLog("shop", "Lost the binder context", "Found warehouse", "Death notice: warehouse has died");

                shop.destroy();
                shop.waitFor();
                assertThat(folder.resolve("shop.ready")).doesNotExist();
            }
        }
    }

    @Test
    void theStarterBringsNoServer() {
        assertThat(new File("target/lib").list())
                .anyMatch(jar -> jar.startsWith("client-starter"))
                .noneMatch(jar -> jar.matches(".*(reactor|rsocket|tomcat|web|actuator|health|micrometer-core).*"));
    }

    private Process start(String name, Class<?> main, DeviceHome home) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        "target/examples-spring.jar",
                        main.getName())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile());
        builder.environment().keySet().removeIf(variable -> variable.startsWith("BINDER_"));
        builder.environment().put("BINDER_HOME", home.path().toString());
        builder.environment()
                .put("EXAMPLE_READY_FILE", folder.resolve(name + ".ready").toString());
        builder.environment().put("EXAMPLE_PAUSE", "100ms");
        Process child = builder.start();
        children.add(child);
        return child;
    }

    private void awaitLog(String name, String... inOrder) {
        await().atMost(Duration.ofSeconds(120))
                .untilAsserted(() -> assertThat(Files.readString(folder.resolve(name + ".log")))
                        .containsSubsequence(inOrder));
    }
}
