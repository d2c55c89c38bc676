package dev.binderemu.driver.internal.server;

import static dev.binderemu.driver.internal.server.TestDriver.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.binderemu.driver.internal.core.limit.Limit;
import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.driverclient.internal.connection.OpenOptions;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.driverclient.internal.transport.Frames;
import dev.binderemu.driverclient.internal.transport.QuietCloser;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.wire.FormFields;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Op;
import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One real driver with a heap of 128 MB and its default limits. What the greedy clients take, they keep to its end. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SmallHeapTest {
    private static final ExecutorService THREADS = Executors.newCachedThreadPool();

    @TempDir
    static Path folder;

    private static DriverJvm driver;
    private static BulkThread overTcp;
    private static BulkThread inSharedMemory;

    @BeforeAll
    static void start() throws IOException {
        driver = new DriverJvm(folder, "--binder.driver.limits.setup-seconds=600");
        Identity manager = new Identity(1, 1000, Identity.SERVICE_MANAGER);
        ObedientManager.start(
                open(OpenOptions.of("keeper", driver.home.ensureSecret().issue(manager))));
        overTcp = new BulkThread(open(ResourceHog.overTcp()), 1);
        inSharedMemory = new BulkThread(open(OpenOptions.of("bystander", null)), 1);
    }

    @AfterAll
    static void stop() {
        driver.close();
        THREADS.shutdownNow();
    }

    @AfterEach
    void theOthersCarryOn() throws Exception {
        assertThat(driver.log())
                .doesNotContain(
                        "ERROR",
                        "OutOfMemory",
                        "signature",
                        driver.home.ensureSecret().reveal());
        bystandersAreServed();
        assertThat(driver.get("/actuator/health").body()).contains("UP");
    }

    private static void bystandersAreServed() throws IOException {
        assertThat(ObedientManager.ask(overTcp, 16_384)).isEqualTo(16_384);
        assertThat(ObedientManager.ask(inSharedMemory, 500_000)).isEqualTo(500_000);
    }

    @Test
    @Order(1)
    void oneProcessCanServeAHundredThousandObjectsWhoseViewsAreLimited() throws Exception {
        DriverFile server = open(OpenOptions.of("server", null));
        BulkThread thread = new BulkThread(server, 1);
        for (int batch = 0; batch < 100; batch++) {
            thread.giveNewObjects(1000);
        }

        assertThat(driver.get("/debugfs/stats").body()).contains("ref: active 100000 ");
        assertThat(driver.get("/debugfs/state").body()).endsWith(Limit.ANSWER_BYTES.setting() + "))\n");
        assertThat(driver.get("/snapshot").body()).contains(Limit.ANSWER_BYTES.setting());
        eightUnreadAnswersKeepOutANinthUntilTheirClientsLeave();
        server.release();
        ObedientManager.ask(overTcp, ObedientManager.LET_GO);
    }

    private static void eightUnreadAnswersKeepOutANinthUntilTheirClientsLeave() throws Exception {
        List<Socket> slow = new ArrayList<>();
        try {
            // A client gives up its place for a moment between its two answers, so one or two more may get in.
            do {
                assertThat(slow).hasSizeLessThan(16);
                slow.add(driver.askWithoutReading("/debugfs/state"));
            } while (read(slow.get(slow.size() - 1), 12).equals("HTTP/1.1 200"));

            assertThat(slow).hasSizeGreaterThan(8);
            assertThat(read(slow.get(slow.size() - 1), 200)).contains("8 answers are still being read");
            bystandersAreServed();
            assertThat(driver.get("/actuator/health").body()).contains("UP");
        } finally {
            slow.forEach(QuietCloser::close);
        }
        eventually().until(() -> driver.get("/status").statusCode() == 200);
    }

    @Test
    @Order(2)
    void aThousandProcessesFit() throws Exception {
        List<DriverFile> files = new ArrayList<>();
        while (files.size() < 1000) {
            DriverFile file = open(ResourceHog.overTcp());
            files.add(file);
            new BulkThread(file, 1).giveNewObjects(20);
        }

        assertThat(driver.get("/debugfs/stats").body()).contains("proc: active 1003 ", "ref: active 20000 ");
        files.forEach(DriverFile::release);
        ObedientManager.ask(overTcp, ObedientManager.LET_GO);
    }

    /** It runs when the driver's code is compiled, which is when the JVM is slow to report a bus error. */
    @Test
    @Order(3)
    void aTruncatedReceiveBufferCostsOnlyItsOwnProcess() throws Exception {
        try (RawSocket hostile = new RawSocket(driver.endpoint());
                RandomAccessFile buffer =
                        new RandomAccessFile(hostile.openShared().toFile(), "rw")) {
            buffer.setLength(0);
            hostile.call(64);

            assertThatThrownBy(hostile::refusal).isInstanceOf(EOFException.class);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    @Order(4)
    void aTruncatedMailboxCostsOnlyItsOwnClient(boolean joined) throws IOException {
        try (RawSocket process = new RawSocket(driver.endpoint());
                RawMailbox hostile = new RawMailbox(folder)) {
            if (joined) {
                process.openShared();
                hostile.join(process.key);
            }
            hostile.truncate(0);
            catchThrowable(() -> hostile.ring(1));

            eventually().until(() -> !Files.exists(hostile.file));
        }
    }

    @Test
    @Order(5)
    void aFrameFullOfTinyFieldsIsNotParsedWhole() throws IOException {
        try (RawSocket hostile = new RawSocket(driver.endpoint())) {
            hostile.frame(Frames.setup(1000, 600_000, new FormFields()));
            hostile.request(new MessageWriter(0).request(Op.OPEN, 0, 0).text("a&".repeat(4 << 20)));

            assertThat(hostile.response().code()).isZero();
        }
    }

    @Test
    @Order(6)
    void greedyClientsOfEveryKindAreRefusedTogetherWhileOthersCall() throws Exception {
        Endpoint at = driver.endpoint();
        List<RawSocket> stalled = new ArrayList<>(List.of(stall()));
        List<Future<Throwable>> told = new ArrayList<>();
        List<Future<Throwable>> cutOff = new ArrayList<>();
        for (int each = 0; each < 2; each++) {
            told.add(attempt(() -> ResourceHog.objects(new BulkThread(ResourceHog.guest(at), 1))));
            told.add(attempt(() -> ResourceHog.notices(new BulkThread(ResourceHog.guest(at), 1))));
            told.add(attempt(() -> ResourceHog.completions(new BulkThread(ResourceHog.guest(at), 1))));
            told.add(attempt(() -> ResourceHog.threads(ResourceHog.guest(at))));
            told.add(attempt(() -> ResourceHog.connections(ResourceHog.guest(at))));
            told.add(attempt(() -> ResourceHog.buffers(at)));
            cutOff.add(attempt(() -> ResourceHog.responses(new RawSocket(at).open(4 << 20))));
        }

        Future<Throwable> stalling = attempt(() -> {
            while (stalled.size() < 20) {
                stalled.add(stall());
            }
        });

        while (!Stream.of(told, cutOff, List.of(stalling)).flatMap(List::stream).allMatch(Future::isDone)) {
            bystandersAreServed();
        }

        for (Future<Throwable> refusal : told) {
            assertThat(refusal.get()).hasMessageContaining("binder.driver.limits.");
        }
        for (Future<Throwable> end : cutOff) {
            assertThat(end.get()).isInstanceOf(IOException.class);
        }
        assertThat(stalled.get(0).refusal()).contains(Limit.TRANSIT_BYTES.setting());
        assertThat(ObedientManager.ask(new BulkThread(open(ResourceHog.overTcp()), 1), 64))
                .isEqualTo(64);
    }

    private static String read(Socket socket, int bytes) throws IOException {
        return new String(socket.getInputStream().readNBytes(bytes), StandardCharsets.US_ASCII);
    }

    private static RawSocket stall() throws IOException {
        RawSocket socket = new RawSocket(driver.endpoint()).open(4096);
        socket.announce(9 << 20, new byte[7 << 20]);
        return socket;
    }

    private static Future<Throwable> attempt(ThrowingCallable greed) {
        return THREADS.submit(() -> catchThrowable(greed));
    }

    private static DriverFile open(OpenOptions options) throws IOException {
        DriverFile file = DriverFile.open(driver.endpoint(), options);
        file.mmap(TestDriver.MAPPING_BYTES);
        return file;
    }
}
