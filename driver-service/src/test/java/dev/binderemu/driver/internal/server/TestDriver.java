package dev.binderemu.driver.internal.server;

import static org.awaitility.Awaitility.await;

import dev.binderemu.driver.internal.core.port.Clock;
import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.driverclient.internal.connection.OpenOptions;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.protocol.internal.abi.Ioctl;
import dev.binderemu.protocol.internal.identity.Credential;
import dev.binderemu.protocol.internal.identity.Identity;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import org.awaitility.core.ConditionFactory;

/** A real driver in a folder of its own, and threads for its clients. */
final class TestDriver implements AutoCloseable {
    static final int MAPPING_BYTES = 1040384;

    final DeviceHome home;
    final DriverServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    TestDriver(Path folder, UnaryOperator<DriverSettings> change) {
        this(folder, change, null);
    }

    /** @param time null for the machine's */
    TestDriver(Path folder, UnaryOperator<DriverSettings> change, Clock time) {
        home = new DeviceHome(folder.resolve("home"));
        server = DriverServer.start(
                change.apply(DriverSettings.of("binder", home).withSharedMemory(folder)), time);
    }

    static ConditionFactory eventually() {
        return await().atMost(Duration.ofSeconds(60)).pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(5));
    }

    Credential credential(int pid, String label) {
        return home.ensureSecret().issue(new Identity(pid, 10_000 + pid, label));
    }

    DriverFile open(OpenOptions options) throws IOException {
        DriverFile file = DriverFile.open(server.endpoint(), options);
        file.mmap(MAPPING_BYTES);
        return file;
    }

    static void becomeManager(DriverFile file) throws IOException {
        file.ioctl(file.credential().identity().pid(), Ioctl.BINDER_SET_CONTEXT_MGR, ByteBuffer.allocate(4));
    }

    <T> Future<T> inBackground(Callable<T> work) {
        return threads.submit(work);
    }

    String debugfs(String file) {
        return server.host().withDriver(driver -> driver.debugfs(file));
    }

    /** Waits until the thread sleeps in a read. */
    void awaitSleep(int tid) {
        eventually().until(() -> debugfs("state").matches("(?s).*thread " + tid + ": l 1.*"));
    }

    @Override
    public void close() {
        server.close();
        threads.shutdown();
    }
}
