package dev.binderemu.system.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.driver.internal.host.DriverHost;
import dev.binderemu.driver.internal.server.DriverServer;
import dev.binderemu.driver.internal.server.DriverSettings;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.wire.FormFields;
import dev.binderemu.replay.internal.ScenarioPlayer;
import dev.binderemu.replay.internal.backend.DirectChannel;
import dev.binderemu.replay.internal.backend.DriverChannel;
import dev.binderemu.replay.internal.backend.ReplayBackend;
import dev.binderemu.replay.internal.backend.StoppedClock;
import dev.binderemu.replay.internal.script.Scenario;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.springframework.util.FileSystemUtils;

/** A real driver in which two bystanders are in the middle of a call. No input is given a handle to either. */
final class FuzzedDriver implements ReplayBackend {
    static final int MANAGER_UID = 1000;

    private static final String BYSTANDERS = """
            1000 open uid=1000
            1000 mmap 16384
            1000 BINDER_SET_CONTEXT_MGR
            2000 open uid=10002
            2000 mmap 16384
            2000 BC_TRANSACTION handle=0 flags=0x1 objects=binder:0x1:0x1 ; read
            3000 open uid=10003
            3000 mmap 16384
            3000 BC_TRANSACTION handle=0
            1000 BC_ENTER_LOOPER ; read
            1000 read
            1000 BC_REPLY objects=handle:1
            3000 read
            1000 kill
            3000 BC_REQUEST_DEATH_NOTIFICATION 1 0x1 ; BC_TRANSACTION handle=1 size=100 ; read
            """;

    final DriverServer server;

    private final Path folder = Files.createTempDirectory("fuzz");
    private final DeviceSecret secret;
    private final ErrorLog errors = new ErrorLog();
    private final String untouched;

    FuzzedDriver() throws IOException {
        DeviceHome home = new DeviceHome(folder);
        // The same secret each time keeps the credentials in a saved input good.
        Files.writeString(folder.resolve("secret"), "the secret of a driver that is being fuzzed");
        secret = home.ensureSecret();
        server = DriverServer.start(DriverSettings.of(CONTEXT, home).withGuests(false), new StoppedClock());
        new ScenarioPlayer(Scenario.parse("bystanders", BYSTANDERS.getBytes(StandardCharsets.UTF_8)), this)
                .forEachRemaining(played -> {});
        untouched = state();
        assertThat(untouched).contains("outgoing transaction", "buffer ", "ref ");
    }

    /** Waits until the input's connections are gone. Then the state and the memory in use are what they were. */
    void checkUnharmed() {
        waitUntil(() -> host().connectionCount() == 2);
        errors.requireNone();
        String now = state();
        if (!now.equals(untouched)) {
            throw new AssertionError("The state was\n" + untouched + "\nand is\n" + now);
        }
    }

    /** Awaitility would take milliseconds for each input. */
    static void waitUntil(BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(40);
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadline > 0) {
                throw new AssertionError("The driver hangs");
            }
            LockSupport.parkNanos(20_000);
        }
    }

    private String state() {
        return host().withDriver(
                        driver -> driver.debugfs("state") + driver.memory().used() + " bytes");
    }

    FormFields setupOf(Identity identity) {
        return new FormFields()
                .with(FormFields.CREDENTIAL, secret.issue(identity).token());
    }

    @Override
    public DriverHost host() {
        return server.host();
    }

    @Override
    public DriverChannel connect(Identity identity) {
        return new DirectChannel(host(), setupOf(identity));
    }

    @Override
    public void close() {
        server.close();
        errors.close();
        try {
            FileSystemUtils.deleteRecursively(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
