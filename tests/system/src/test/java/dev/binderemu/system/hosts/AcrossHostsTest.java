package dev.binderemu.system.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.examples.spring.shop.ShopApplication;
import dev.binderemu.examples.spring.warehouse.WarehouseApplication;
import dev.binderemu.system.chaos.actor.DriverMain;
import dev.binderemu.system.chaos.actor.ManagerMain;
import dev.binderemu.system.chaos.actor.ResourceCounts;
import dev.binderemu.system.chaos.actor.ServerMain;
import dev.binderemu.system.device.Jvm;
import dev.binderemu.system.device.Signals;
import dev.binderemu.system.hosts.Network.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The driver and its service manager on one host, and the two Spring examples on one each. */
@EnabledIfSystemProperty(named = "binder.ci", matches = "true", disabledReason = "network namespaces need root")
@Timeout(value = 15, unit = TimeUnit.MINUTES)
class AcrossHostsTest {
    private static final String SHOP_CALLED = "reserved";
    private static final String SHOP_WAS_CALLED_BACK = "shipped, says uid";
    private static final String WAREHOUSE_CALLED = "the shop has sold";
    private static final String LOST = "Lost the binder context";

    private final List<Jvm> jvms = new ArrayList<>();

    @TempDir
    Path folder;

    private Path home;
    private Network network;
    private Jvm driver;
    private String endpoint;

    private record App(String name, Host host, Jvm jvm) {}

    @BeforeEach
    void makeNetwork() throws IOException {
        home = Files.createDirectory(folder.resolve("home"));
        network = new Network();
    }

    @AfterEach
    void endEverything() {
        jvms.forEach(Jvm::close);
        if (network != null) {
            network.close();
        }
    }

    @Test
    void callsCrossTheNetworkAndAPartitionIsADeathThatTheStarterHeals() throws IOException {
        Host center = network.addHost();
        startServices(center);
        Jvm neighbour = start(center, ServerMain.class, Map.of("BINDER_ENDPOINT", endpoint), "neighbour", "1");
        App shop = startApp("shop", ShopApplication.class, Map.of());
        App warehouse = startApp("warehouse", WarehouseApplication.class, Map.of("BINDER_SILENCE_TIMEOUT", "5s"));
        awaitCallsBothWays(shop, warehouse);
        awaitProcesses(4);
        assertThat(shop.host().namespace().run("ss", "--tcp", "--numeric", "--options", "state", "established"))
                .containsPattern(center.address() + ".*timer:\\(keepalive");

        Signals.stop(neighbour.handle());
        partitionAndHeal(warehouse, shop);
        awaitCallsBothWays(shop, warehouse);
        partitionAndHeal(shop, warehouse);
        awaitCallsBothWays(shop, warehouse);

        // It has been silent for longer than the shop was, but it is on the driver's own host.
        awaitProcesses(4);
    }

    private void startServices(Host host) {
        Map<String, String> open = Map.of("BINDER_ADDRESS", host.address(), "BINDER_DRIVER_GUESTS", "true");
        driver = start(host, DriverMain.class, open, "binder");
        driver.ask("ping");
        ServiceRecord record =
                new DeviceHome(home).find(ServiceRecord.Kind.DRIVER, "binder").orElseThrow();
        endpoint = host.address() + ":" + record.rsocket().port();
        assertThat(start(host, ManagerMain.class, Map.of(), "binder", endpoint).ask("serving"))
                .isEqualTo("true");
    }

    /** Its host sees neither the device's folder nor the driver's shared memory, which lies in it. */
    private App startApp(String name, Class<?> main, Map<String, String> settings) throws IOException {
        Host host = network.addHost();
        host.namespace().hide(home);
        Map<String, String> environment = new HashMap<>(settings);
        environment.put("BINDER_ENDPOINT", endpoint);
        Jvm jvm = start(
                host,
                main,
                environment,
                "--example.pause=200ms",
                "--spring.main.web-application-type=none",
                "--logging.config=" + Jvm.LOGGING,
                "--logging.level.dev.binderemu=info");
        return new App(name, host, jvm);
    }

    private Jvm start(Host host, Class<?> main, Map<String, String> settings, String... arguments) {
        Map<String, String> environment = new HashMap<>(settings);
        environment.put("BINDER_HOME", home.toString());
        List<String> command = Jvm.command(main, List.of("-Dchaos.boot=true"), List.of(arguments));
        Jvm jvm = new Jvm(host.namespace().inside(command), environment, folder.resolve(main.getSimpleName() + ".log"));
        jvms.add(jvm);
        return jvm;
    }

    private void partitionAndHeal(App cutOff, App other) throws IOException {
        int ownMark = cutOff.jvm().log().length();
        int otherMark = other.jvm().log().length();
        network.partition(cutOff.host());
        long start = System.nanoTime();

        awaitLog(other, otherMark, "Death notice: " + cutOff.name() + " has died");
        awaitLog(cutOff, ownMark, "Death notice: " + other.name() + " has died", LOST);
        System.out.printf("Both sides knew of the %s's partition after %.1f s%n", cutOff.name(), secondsSince(start));
        awaitProcesses(3);

        network.connect(cutOff.host());
        start = System.nanoTime();
        awaitLog(cutOff, ownMark, "Published " + cutOff.name(), "Found " + other.name());
        awaitLog(other, otherMark, "Found " + cutOff.name());
        System.out.printf("It had healed after %.1f s%n", secondsSince(start));
    }

    private static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }

    private static void awaitCallsBothWays(App shop, App warehouse) {
        int warehouseMark = warehouse.jvm().log().length();
        awaitLog(shop, shop.jvm().log().length(), SHOP_CALLED, SHOP_WAS_CALLED_BACK);
        awaitLog(warehouse, warehouseMark, WAREHOUSE_CALLED);
    }

    private static void awaitLog(App app, int from, String... lines) {
        await().atMost(Jvm.PATIENCE)
                .untilAsserted(() -> assertThat(app.jvm().log().substring(from)).contains(lines));
    }

    private void awaitProcesses(int count) {
        await().atMost(Jvm.PATIENCE)
                .untilAsserted(() -> assertThat(
                                ResourceCounts.parse(driver.ask("vitals")).get("proc"))
                        .isEqualTo(count));
    }
}
