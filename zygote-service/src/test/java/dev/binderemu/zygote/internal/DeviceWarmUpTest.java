package dev.binderemu.zygote.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.awaitility.Awaitility.await;

import dev.binderemu.driver.internal.server.DriverServer;
import dev.binderemu.driver.internal.server.DriverSettings;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.framework.internal.app.AppWarmUp;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.runtime.internal.app.DeviceWarmUp;
import dev.binderemu.servicemanager.internal.ServiceManagerServer;
import dev.binderemu.servicemanager.internal.ServiceManagerSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A pool whose JVMs rehearse on a second, private device. */
class DeviceWarmUpTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private DeviceHome home;
    private DeviceHome spareHome;
    private Path spareMemory;
    private DriverServer device;
    private DriverServer spare;

    @BeforeEach
    void startDrivers(@TempDir Path folder) throws Exception {
        home = new DeviceHome(folder.resolve("device"));
        spareHome = new DeviceHome(folder.resolve("spare"));
        spareMemory = Files.createDirectory(folder.resolve("m"));
        device = DriverServer.start(DriverSettings.of("binder", home));
        spare = DriverServer.start(DriverSettings.of(DeviceWarmUp.CONTEXT, spareHome)
                .withGuests(false)
                .withSharedMemory(spareMemory));
    }

    @AfterEach
    void stopDrivers() {
        spare.close();
        device.close();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void neitherTheDeviceNorTheAppSeesARehearsal() {
        String untouched = stats(device);
        ServiceManagerServer names = startStagesServiceManager();
        try (names;
                Zygote zygote = startZygote()) {
            // A run that fails is the last, so more than two processes for each JVM and the manager show one that did
            // not.
            await().atMost(PATIENCE).until(() -> processesEver(spare) > 5);
            assertThat(stats(device)).isEqualTo(untouched);

            ForkedApp app = zygote.fork(Forks.testApp("holdings"));

            assertThat(app.pid()).isEqualTo(1000);
            List<String> holdings = linesOf(app);
            assertThat(holdings).noneMatch(line -> line.contains(spareMemory.toString()));
            assertThat(holdings).filteredOn(line -> line.startsWith("Binder:")).containsExactly("Binder:1000_1");
            assertThat(holdings).filteredOn(line -> line.startsWith("binder-")).doesNotHaveDuplicates();
        }
    }

    @Test
    void anAppStartsAndHearsNothingWhenTheStageGoesAwayInMidRehearsal() {
        ServiceManagerServer names = startStagesServiceManager();
        try (names;
                Zygote zygote = startZygote()) {
            await().atMost(PATIENCE)
                    .pollInterval(Duration.ofMillis(1))
                    .until(() -> stats(spare).contains("BC_REPLY"));
            spare.close();

            assertThat(linesOf(zygote.fork(Forks.testApp("holdings")))).contains("Binder:1000_1");
        }
    }

    @Test
    void thePlayedAppAttachesAndAnswersEveryCall() {
        ServiceManagerServer names = startStagesServiceManager();
        try (names;
                ProcessState server = joinSpare();
                ProcessState client = joinSpare()) {
            server.startThreadPool();

            assertThatNoException().isThrownBy(() -> new AppWarmUp().play(server, client));
        }
    }

    private ProcessState joinSpare() {
        return ProcessState.builder()
                .home(spareHome.path())
                .defaultContext(DeviceWarmUp.CONTEXT)
                .credential(DeviceWarmUp.roleOn(spareHome).credential())
                .build();
    }

    private ServiceManagerServer startStagesServiceManager() {
        return ServiceManagerServer.start(ServiceManagerSettings.of(DeviceWarmUp.CONTEXT, spareHome));
    }

    private Zygote startZygote() {
        Zygote zygote = Zygote.start(
                ZygoteSettings.of(home).withPoolSize(1), () -> Optional.of(DeviceWarmUp.roleOn(spareHome)));
        zygote.fillPool();
        return zygote;
    }

    private static String stats(DriverServer driver) {
        return driver.host().withDriver(core -> core.debugfs("stats"));
    }

    private static int processesEver(DriverServer driver) {
        return Integer.parseInt(stats(driver).replaceFirst("(?s).*\nproc: active \\d+ total (\\d+).*", "$1"));
    }

    /** The standard output of an app that must succeed and say nothing else. */
    private static List<String> linesOf(ForkedApp app) {
        assertThat(app.exited().join()).isZero();
        OutputSlice output = app.output().read(OutputSlice.Position.START);
        assertThat(new String(output.stderr(), UTF_8)).isEmpty();
        return new String(output.stdout(), UTF_8).lines().toList();
    }
}
