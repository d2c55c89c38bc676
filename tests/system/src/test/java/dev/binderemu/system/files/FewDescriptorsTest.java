package dev.binderemu.system.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.driverclient.internal.connection.DriverThread;
import dev.binderemu.driverclient.internal.connection.OpenOptions;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.driverclient.internal.transport.FrameSocket;
import dev.binderemu.protocol.internal.abi.Ioctl;
import dev.binderemu.protocol.internal.wire.Section;
import dev.binderemu.system.chaos.actor.DriverMain;
import dev.binderemu.system.device.Jvm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class FewDescriptorsTest {
    private static final int LIMIT = 600;
    private static final String REFUSAL = "ulimit -n";
    private static final int STANDARD_ERROR = 2;

    private final List<AutoCloseable> held = new ArrayList<>();
    private Endpoint at;

    @Test
    void aDriverThatRunsShortRefusesTheGreedyFirstAndEveryoneAtOnce(@TempDir Path home) throws Exception {
        List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -n " + LIMIT + " && exec \"$@\"", "sh"));
        command.addAll(Jvm.command(DriverMain.class, List.of(), List.of("binder")));
        try (Jvm driver = new Jvm(command, Map.of("BINDER_HOME", home.toString()), home.resolve("driver.log"))) {
            driver.ask("ping");
            at = new DeviceHome(home).services().get(0).rsocket();
            DriverFile overTcp = open(false);
            DriverFile inSharedMemory = open(true);
            DriverFile depositor = open(false);

            FrameSocket oldest = FrameSocket.connect(at.resolve(), null);
            held.add(oldest);
            repeat(number -> held.add(FrameSocket.connect(at.resolve(), null)));
            assertThatThrownBy(oldest::receive).hasMessageContaining(REFUSAL);
            assertRefused(tid -> useThread(overTcp, tid));
            assertRefused(tid -> useThread(inSharedMemory, tid));
            assertRefused(number -> depositor.depot().deposit(STANDARD_ERROR));

            DriverFile modest = open(true);
            useThread(modest, 1);
            modest.depot().deposit(STANDARD_ERROR);
            assertRefused(number -> open(false));

            letGo();
            await().atMost(Jvm.PATIENCE).ignoreExceptions().untilAsserted(() -> useThread(open(true), 1));
            assertThat(driver.log()).doesNotContain("Too many open files", "WARN", "ERROR");
        } finally {
            letGo();
        }
    }

    private interface Step {
        void take(int number) throws IOException;
    }

    private static void repeat(Step step) throws IOException {
        for (int number = 1; number <= LIMIT; number++) {
            step.take(number);
        }
    }

    private static void assertRefused(Step greed) {
        assertThatThrownBy(() -> repeat(greed)).hasMessageContaining(REFUSAL);
    }

    private DriverFile open(boolean sharedMemory) throws IOException {
        DriverFile file = DriverFile.open(at, new OpenOptions("client", null, sharedMemory, null, null));
        held.add(file);
        file.mmap(4096);
        return file;
    }

    private static void useThread(DriverFile file, int tid) throws IOException {
        DriverThread thread = file.attach(tid, "thread");
        thread.begin(Ioctl.BINDER_VERSION).add(Section.ARGUMENT, 0, new byte[4]);
        assertThat(thread.exchange().code()).isZero();
    }

    private void letGo() throws Exception {
        while (!held.isEmpty()) {
            held.remove(held.size() - 1).close();
        }
    }
}
