package dev.binderemu.driver.internal.server;

import static dev.binderemu.driver.internal.server.TestDriver.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.binderemu.driver.internal.core.limit.Limit;
import dev.binderemu.driver.internal.core.limit.Limits;
import dev.binderemu.driver.internal.host.TransportEnd;
import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.driverclient.internal.connection.OpenOptions;
import dev.binderemu.driverclient.internal.transport.Frames;
import dev.binderemu.driverclient.internal.transport.Transport;
import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.Ioctl;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.identity.Credential;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.wire.FormFields;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each limit, set low. After every test a bystander is still served, and in the end all memory has come back. */
class LimitsTest {
    private static final int FOLLOWS = 0x80;
    private static final int REQUEST_STREAM = 0x06;

    @TempDir
    Path folder;

    private TestDriver driver;
    private BulkThread bystander;

    private void start(Limit limit, long value) throws IOException {
        driver = new TestDriver(folder, settings -> settings.withLimits(Limits.DEFAULT.with(limit, value)));
        ObedientManager.start(open(driver.credential(1, Identity.SERVICE_MANAGER)));
        bystander = new BulkThread(open(driver.credential(2, Identity.APP)), 1);
        ObedientManager.ask(bystander, 8);
    }

    @AfterEach
    void theOthersCarryOn() throws IOException {
        try {
            assertThat(ObedientManager.ask(bystander, 100)).isEqualTo(100);
        } finally {
            driver.close();
        }
        assertThat(memoryUsed()).isZero();
    }

    @Test
    void connectionsAreLimited() throws IOException {
        start(Limit.CONNECTIONS, 5);
        open(null);

        assertRefused(Limit.CONNECTIONS, () -> open(null));
    }

    @Test
    void aRefusalKeepsItsReasonEvenIfItOvertakesTheFirstRequest() throws IOException {
        start(Limit.CONNECTIONS, 5);
        open(null);

        repeat(300, each -> assertRefused(Limit.CONNECTIONS, () -> open(null)));
    }

    @Test
    void aProcessWithManyConnectionsLeavesAQuarterToTheOthers() throws IOException {
        start(Limit.CONNECTIONS, 60);
        DriverFile greedy = open(null);

        assertRefused(Limit.CONNECTIONS, () -> repeat(60, tid -> new BulkThread(greedy, tid).flush()));
        assertThat(driver.server.host().connectionCount()).isEqualTo(45);
        assertThat(ObedientManager.ask(new BulkThread(open(null), 1), 8)).isEqualTo(8);
    }

    @Test
    void theLastSixteenthOfTheConnectionsIsClosedToGuests() throws IOException {
        start(Limit.CONNECTIONS, 16);

        assertRefused(Limit.CONNECTIONS, () -> repeat(16, each -> open(null)));
        assertThat(driver.server.host().connectionCount()).isEqualTo(15);
        assertThat(open(driver.credential(3, Identity.APP)).isOpen()).isTrue();
    }

    @Test
    void processesAreLimited() throws IOException {
        start(Limit.PROCESSES, 2);

        assertRefused(Limit.PROCESSES, () -> open(null));
    }

    @Test
    void guestsAreLimitedAndOneTooManyUsesNoPidUp() throws IOException {
        start(Limit.GUESTS, 1);
        int pid = open(null).credential().identity().pid();

        assertRefused(Limit.GUESTS, () -> open(null));
        assertThat(driver.home.nextPid()).isEqualTo(pid + 100);
        assertThat(open(driver.credential(3, Identity.APP)).isOpen()).isTrue();
    }

    @Test
    void guestsThatComeAndGoCannotUseThePidsUp() throws IOException {
        start(Limit.GUESTS, 1);
        TransportEnd nobody = new TransportEnd() {
            @Override
            public Transport transport() {
                return Transport.TCP;
            }

            @Override
            public void hangUp() {}
        };

        assertThatThrownBy(() -> repeat(
                        10_000,
                        each -> driver.server
                                .host()
                                .connect(new FormFields(), nobody)
                                .close()))
                .hasMessageContaining("too many new guests");
    }

    @Test
    void theKernelProbesAClientThatAskedForNoKeepalive() throws IOException {
        start(Limit.SILENCE_SECONDS, 600);
        Path sockets = Path.of("/proc/net/tcp6");
        assumeTrue(Files.exists(sockets), "the test reads Linux's table of sockets");
        String established = "(?s).*:%04X \\w+:\\w+ 01 \\S+ "
                .formatted(driver.server.endpoint().port());

        // Timer 2 is keepalive, and its first probe is due in less than 0x8000 hundredths of a second.
        eventually()
                .until(() -> (Files.readString(sockets) + Files.readString(sockets.resolveSibling("tcp")))
                        .matches(established + "02:0000[0-7].*"));
    }

    @Test
    void oneCredentialCannotTakeEveryProcess() throws IOException {
        start(Limit.PROCESSES, 100);
        Credential app = driver.credential(3, Identity.APP);

        assertThatThrownBy(() -> repeat(17, each -> open(app))).hasMessageContaining("open 16 times");
    }

    @Test
    void threadsAreLimitedWithConnectionsOfTheirOwnOrWithout() throws IOException {
        start(Limit.THREADS, 3);
        DriverFile connecting = open(null);
        DriverFile sharing = open(null);
        repeat(3, tid -> new BulkThread(connecting, tid).flush());
        repeat(3, tid -> version(sharing, tid));

        assertRefused(Limit.THREADS, () -> new BulkThread(connecting, 4).flush());
        assertRefused(Limit.THREADS, () -> version(sharing, 4));
    }

    @Test
    void threadsThatHaveExitedDoNotCount() throws IOException {
        start(Limit.THREADS, 3);
        DriverFile file = open(null);
        long before = memoryUsed();

        repeat(500, tid -> file.ioctl(tid, Ioctl.BINDER_THREAD_EXIT, ByteBuffer.allocate(4)));

        assertThat(memoryUsed() - before).isLessThan(500_000);
    }

    @Test
    void objectsAreLimitedAndARefusedCallLeavesNone() throws IOException {
        start(Limit.NODES, 10);
        BulkThread greedy = new BulkThread(open(null), 1);
        greedy.giveNewObjects(6);

        assertRefused(Limit.NODES, () -> greedy.giveNewObjects(5));
        greedy.giveNewObjects(4);
        assertThat(driver.debugfs("stats")).contains("node: active 11 ");
    }

    @Test
    void referencesAreLimited() throws IOException {
        start(Limit.REFERENCES, 10);
        BulkThread greedy = new BulkThread(open(null), 1);
        greedy.giveNewObjects(10);

        assertRefused(Limit.REFERENCES, () -> greedy.giveNewObjects(1));
    }

    @Test
    void clearedNoticesThatAreNeverReadAreLimited() throws IOException {
        start(Limit.NOTICES, 10);
        BulkThread greedy = new BulkThread(open(null), 1);

        assertRefused(Limit.NOTICES, () -> ResourceHog.notices(greedy));
        assertThat(driver.debugfs("stats")).contains("death: active 10 ");
    }

    @Test
    void unreadCompletionsAreLimited() throws IOException {
        start(Limit.COMPLETIONS, 10);
        BulkThread greedy = new BulkThread(open(null), 1);
        repeat(11, each -> greedy.send(Command.BC_TRANSACTION, 0, TransactionData.TF_ONE_WAY, BulkThread.bytes(8)));

        assertRefused(Limit.COMPLETIONS, greedy::receive);
    }

    @Test
    void freedPagesGoBackWhenMemoryRunsShort() throws IOException {
        start(Limit.MEMORY_BYTES, 8 << 20);

        for (int process = 0; process < 20; process++) {
            BulkThread thread = new BulkThread(driver.open(ResourceHog.overTcp()), 1);
            assertThat(ObedientManager.ask(thread, 1_000_000)).isEqualTo(1_000_000);
            thread.flush();
        }
    }

    @Test
    void buffersThatAreNeverFreedAreLimited() throws IOException {
        start(Limit.MEMORY_BYTES, 8 << 20);

        assertRefused(Limit.MEMORY_BYTES, () -> ResourceHog.buffers(driver.server.endpoint()));
    }

    @Test
    void aFrameIsRefusedByItsLengthAlone() throws IOException {
        start(Limit.FRAME_BYTES, 10_000);
        try (RawSocket greedy = socket().open(4096)) {
            greedy.announce(10_001, new byte[0]);

            assertThat(greedy.refusal()).contains(Limit.FRAME_BYTES.setting());
        }
    }

    @Test
    void aSetupFrameIsHeldToMuchLess() throws IOException {
        start(Limit.FRAME_BYTES, 10_000);
        try (RawSocket stranger = socket()) {
            stranger.announce(Frames.MAX_SETUP_BYTES + 1, new byte[0]);

            assertThat(stranger.refusal()).contains("at most 8 KiB");
        }
    }

    @Test
    void theFragmentsOfAllStreamsCountAsOneFrame() throws IOException {
        start(Limit.FRAME_BYTES, 10_000);
        try (RawSocket greedy = socket().open(4096)) {
            repeat(100, stream -> greedy.frame(2 * stream + 1, Frames.REQUEST_RESPONSE, FOLLOWS, new byte[1]));

            assertThat(greedy.refusal()).contains(Limit.FRAME_BYTES.setting());
        }
    }

    @Test
    void noStreamCanBeOpened() throws IOException {
        start(Limit.FRAME_BYTES, 10_000);
        try (RawSocket greedy = socket().open(4096)) {
            greedy.frame(101, REQUEST_STREAM, 0, new byte[8]);

            assertThat(greedy.refusal()).contains("only request-response");
        }
    }

    @Test
    void theOldestUnfinishedFrameMakesWay() throws IOException {
        start(Limit.TRANSIT_BYTES, 1 << 20);
        try (RawSocket first = socket().open(4096);
                RawSocket second = socket().open(4096)) {
            first.frame(101, Frames.REQUEST_RESPONSE, FOLLOWS, new byte[300_000]);
            first.peek(8);
            first.next();
            second.announce(1 << 20, new byte[600_000]);

            assertThat(first.refusal()).contains(Limit.TRANSIT_BYTES.setting());
        }
    }

    @Test
    void aClientThatReadsNoResponsesIsCutOff() throws IOException {
        start(Limit.UNSENT_BYTES, 1 << 20);
        try (RawSocket greedy = socket().open(1 << 20)) {
            assertThatThrownBy(() -> repeat(Integer.MAX_VALUE, each -> greedy.peek(1 << 19)))
                    .isInstanceOf(IOException.class);

            eventually().until(() -> driver.server.host().processes().size() == 2);
        }
    }

    @Test
    void theOldestConnectionThatHasNotSetUpMakesWay() throws IOException {
        start(Limit.NEW_CONNECTIONS, 1);
        try (RawSocket socket = socket();
                RawMailbox mailbox = new RawMailbox(folder)) {
            assertThat(ObedientManager.ask(new BulkThread(open(null), 1), 8)).isEqualTo(8);

            assertThat(socket.refusal()).contains(Limit.NEW_CONNECTIONS.setting());
            assertThat(mailbox.refusal()).contains(Limit.NEW_CONNECTIONS.setting());
        }
    }

    @Test
    void aConnectionThatNeverSetsUpIsTimedOut() throws IOException {
        start(Limit.SETUP_SECONDS, 3);
        try (RawSocket socket = socket();
                RawMailbox mailbox = new RawMailbox(folder)) {
            assertThat(socket.refusal()).contains(Limit.SETUP_SECONDS.setting());
            assertThat(mailbox.refusal()).contains(Limit.SETUP_SECONDS.setting());
        }
    }

    @Test
    void aWakeupFloodIsCutOff() throws IOException {
        start(Limit.THREADS, 10);
        try (RawMailbox greedy = new RawMailbox(folder)) {
            greedy.ring(1000);

            assertThat(greedy.refusal()).contains("wake-up");
        }
    }

    @Test
    void aLongDebugfsFileSaysWhereItWasCut() throws IOException {
        start(Limit.ANSWER_BYTES, 2000);
        bystander.giveNewObjects(500);

        assertThat(driver.debugfs("state")).hasSizeLessThan(2300).endsWith(Limit.ANSWER_BYTES.setting() + "))\n");
    }

    private interface Step {
        void take(int number) throws IOException;
    }

    private static void repeat(int times, Step step) throws IOException {
        for (int done = 0; done < times; done++) {
            step.take(done + 1);
        }
    }

    private static void assertRefused(Limit limit, ThrowingCallable greed) {
        assertThatThrownBy(greed).hasMessageContaining(limit.setting());
    }

    private static void version(DriverFile file, int tid) throws IOException {
        file.ioctl(tid, Ioctl.BINDER_VERSION, ByteBuffer.allocate(4));
    }

    private long memoryUsed() {
        return driver.server.host().withDriver(core -> core.memory().used());
    }

    private RawSocket socket() throws IOException {
        return new RawSocket(driver.server.endpoint());
    }

    private DriverFile open(Credential credential) throws IOException {
        return driver.open(OpenOptions.of("client", credential));
    }
}
