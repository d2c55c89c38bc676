package dev.binderemu.examples.failures;

import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.driver.internal.server.DriverServer;
import dev.binderemu.driver.internal.server.DriverSettings;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.servicemanager.internal.ServiceManagerServer;
import dev.binderemu.servicemanager.internal.ServiceManagerSettings;
import dev.binderemu.zygote.internal.ForkRequest;
import dev.binderemu.zygote.internal.ForkedApp;
import dev.binderemu.zygote.internal.OutputSlice;
import dev.binderemu.zygote.internal.OutputSlice.Position;
import dev.binderemu.zygote.internal.Zygote;
import dev.binderemu.zygote.internal.ZygoteSettings;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Forks each example as {@code binder run} does, and reads what it says. */
class ClassicFailuresTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private static DriverServer driver;
    private static ServiceManagerServer manager;
    private static Zygote zygote;

    @BeforeAll
    static void boot(@TempDir Path folder) {
        DeviceHome home = new DeviceHome(folder);
        driver = DriverServer.start(DriverSettings.of("binder", home));
        manager = ServiceManagerServer.start(ServiceManagerSettings.of("binder", home));
        zygote = Zygote.start(ZygoteSettings.of(home));
    }

    @AfterAll
    static void shutDown() throws Exception {
        zygote.close();
        manager.close();
        driver.close();
    }

    @Test
    void aCallIsTooLargeAloneOrBesideAnother() throws Exception {
        assertThat(outputOf(fork(TooLarge.class)))
                .containsSubsequence(
                        "2000000 bytes, alone: android.os.TransactionTooLargeException: data parcel size",
                        "600000 bytes, first: accepted",
                        "600000 bytes, second: android.os.TransactionTooLargeException");
    }

    @Test
    void aFloodFillsHalfOfTheBufferOfAServerThatLives() throws Exception {
        ForkedApp app = fork(OneWayFlood.class);

        assertThat(outputOf(app))
                .startsWith("51 one-way calls of 10000 bytes were accepted, then: android.os.DeadObjectException")
                .contains("still answers a ping: true");
        assertThat(new String(slice(app).stderr(), StandardCharsets.UTF_8)).contains("too many oneway calls");
    }

    @Test
    void aStarvedPoolKeepsAPingWaiting() throws Exception {
        assertThat(outputOf(fork(StarvedPool.class))).containsSubsequence("has been answered: false", "it is: true");
    }

    @Test
    void aDeadServerFailsItsCallAndLosesItsName() throws Exception {
        ForkedApp app = fork(DeadServer.class);

        assertThat(outputOf(app))
                .containsSubsequence(
                        "the call fails: android.os.DeadObjectException",
                        "arrives on Binder:" + app.pid() + "_",
                        "is alive: false",
                        "its name now gives: null");
    }

    @Test
    void aFrozenServerRefusesCallsUntilItThaws() throws Exception {
        ForkedApp server = fork(Worker.class);
        ForkedApp client = fork(FrozenServer.class);

        awaitOutput(client, "./binder freeze " + server.pid());
        server.freeze();
        awaitOutput(client, "./binder thaw " + server.pid());
        assertThat(saidSoFar(server)).isEmpty();
        server.thaw();

        assertThat(outputOf(client))
                .containsSubsequence("fails: android.os.DeadObjectException", "is alive: true", "works again");
        Awaitility.await()
                .atMost(PATIENCE)
                .until(() -> saidSoFar(server).lines().count() == 2);
        server.kill();
    }

    @Test
    void twoServersThatCallEachOtherNeverAnswer() throws Exception {
        assertThat(outputOf(fork(Deadlock.class))).contains("left (pid", "right (pid", "either has its answer: false");
    }

    private static ForkedApp fork(Class<?> program) throws Exception {
        Path classes = Path.of(
                program.getProtectionDomain().getCodeSource().getLocation().toURI());
        return zygote.fork(new ForkRequest(program.getName(), List.of()).classPath(classes.toString()));
    }

    private static String outputOf(ForkedApp app) throws Exception {
        int status = app.exited().get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        assertThat(status)
                .as(() -> new String(slice(app).stderr(), StandardCharsets.UTF_8))
                .isZero();
        return saidSoFar(app);
    }

    private static void awaitOutput(ForkedApp app, String text) {
        Awaitility.await().atMost(PATIENCE).until(() -> saidSoFar(app).contains(text));
    }

    private static String saidSoFar(ForkedApp app) {
        return new String(slice(app).stdout(), StandardCharsets.UTF_8);
    }

    private static OutputSlice slice(ForkedApp app) {
        return app.output().read(Position.START);
    }
}
