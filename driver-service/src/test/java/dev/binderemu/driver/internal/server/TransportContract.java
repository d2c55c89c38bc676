package dev.binderemu.driver.internal.server;

import static dev.binderemu.driver.internal.server.TestDriver.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.binderemu.driver.internal.host.ProcessStatus;
import dev.binderemu.driver.internal.server.RawThread.Answer;
import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.driverclient.internal.connection.DriverThread;
import dev.binderemu.driverclient.internal.connection.OpenOptions;
import dev.binderemu.driverclient.internal.transport.Transport;
import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.abi.Ioctl;
import dev.binderemu.protocol.internal.abi.Return;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.Op;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What holds on every transport. Process 1000 is the context manager, and 2000 its client. */
abstract class TransportContract {
    @TempDir
    Path folder;

    TestDriver driver;
    DriverFile manager;
    DriverFile client;

    abstract Transport transportOf(int pid);

    DriverSettings settings(DriverSettings usual) {
        return usual;
    }

    OpenOptions options(OpenOptions usual) {
        return usual;
    }

    @BeforeEach
    void start() throws IOException {
        driver = new TestDriver(folder, this::settings);
        manager = open(1000, Identity.SERVICE_MANAGER);
        client = open(2000, Identity.APP);
        TestDriver.becomeManager(manager);
    }

    @AfterEach
    void stop() {
        driver.close();
    }

    private DriverFile open(int pid, String label) throws IOException {
        boolean shared = transportOf(pid) == Transport.SHARED_MEMORY;
        return driver.open(options(new OpenOptions("p" + pid, driver.credential(pid, label), shared, null, null)));
    }

    @Test
    void eachSideKnowsTheTransportInUse() {
        assertThat(client.transport()).isEqualTo(transportOf(2000));
        assertThat(driver.server.host().processes())
                .extracting(ProcessStatus::transport)
                .containsExactly(transportOf(1000), transportOf(2000));
    }

    @Test
    void payloadsOfEverySizeComeBackWhole() throws IOException {
        serveEchoes(1001);
        RawThread caller = new RawThread(client.attach(2001, "caller"));
        for (int size : new int[] {0, 1, 64, 2047, 4097, 256 << 10, TestDriver.MAPPING_BYTES, 3}) {
            byte[] payload = random(size);
            Answer reply = caller.call(payload);
            assertThat(reply.data()).isEqualTo(payload);
            caller.free(reply);
        }
    }

    @Test
    void callersThatRunTogetherEachGetTheirOwnReplies() throws Exception {
        List<Future<Integer>> callers = new ArrayList<>();
        for (int n = 1; n <= 4; n++) {
            serveEchoes(1000 + n);
            RawThread caller = new RawThread(client.attach(2000 + n, "caller"));
            int first = n * 1000;
            callers.add(driver.inBackground(() -> {
                int right = 0;
                for (int size = first; size < first + 200; size++) {
                    Answer reply = caller.call(random(size));
                    right += Arrays.equals(reply.data(), random(size)) ? 1 : 0;
                    caller.free(reply);
                }
                return right;
            }));
        }
        for (Future<Integer> caller : callers) {
            assertThat(caller.get()).isEqualTo(200);
        }
    }

    @Test
    void aLooperCanReplyAndWaitForItsNextCallInOneExchange() throws Exception {
        RawThread looper = new RawThread(manager.attach(1001, "looper"));
        Future<Answer> first = callThatIsBeingServedBy(looper);
        Future<Answer> next = driver.inBackground(() -> looper.replyAndWait(random(5)));
        assertThat(first.get().data()).isEqualTo(random(5));

        new RawThread(client.attach(2002, "second"))
                .send(Command.BC_TRANSACTION, 0, random(6))
                .exchange(0);

        assertThat(next.get().returns()).containsExactly(Return.BR_NOOP, Return.BR_TRANSACTION);
        assertThat(next.get().data()).isEqualTo(random(6));
    }

    @Test
    void aReplyThatFailsEndsTheWaitThatWasToFollowIt() throws Exception {
        RawThread looper = new RawThread(manager.attach(1001, "looper")).enterLooper();

        assertThat(looper.replyAndWait(random(5)).returns()).endsWith(Return.BR_FAILED_REPLY);
    }

    @Test
    void aFailedCallSaysWhy() throws IOException {
        Answer answer = new RawThread(client.attach(2001, "caller")).call(new byte[2 << 20]);

        assertThat(answer.returns()).endsWith(Return.BR_FAILED_REPLY);
        assertThat(answer.why()).isNotBlank();
    }

    @Test
    void aSignalEndsASleepingRead() throws Exception {
        RawThread looper = new RawThread(manager.attach(1001, "looper")).enterLooper();
        looper.exchange(0);
        Future<Answer> read = driver.inBackground(() -> looper.exchange(256));
        driver.awaitSleep(1001);

        manager.interrupt(1001);

        assertThat(read.get().errno()).isEqualTo(Errno.EINTR);
    }

    @Test
    void aJavaInterruptBreaksNothingAndIsKept() throws IOException {
        serveEchoes(1001);
        Thread.currentThread().interrupt();
        RawThread caller = new RawThread(client.attach(2001, "caller"));
        byte[] echoed = caller.call(random(100_000)).data();

        assertThat(Thread.interrupted()).isTrue();
        assertThat(echoed).isEqualTo(random(100_000));
    }

    @Test
    void theEndOfAProcessConnectionIsItsDeath() throws Exception {
        Future<Answer> call = callThatIsBeingServedBy(new RawThread(manager.attach(1001, "looper")));

        manager.close();

        assertThat(call.get().returns()).endsWith(Return.BR_DEAD_REPLY);
        eventually().until(() -> driver.server.host().connectionCount() == 2);
    }

    @Test
    void theEndOfAThreadConnectionIsOnlyThatThreadsExit() throws Exception {
        RawThread looper = new RawThread(manager.attach(1001, "looper"));
        Future<Answer> call = callThatIsBeingServedBy(looper);

        looper.close();

        assertThat(call.get().returns()).endsWith(Return.BR_DEAD_REPLY);
        assertThat(driver.debugfs("proc/1000")).contains("proc 1000").doesNotContain("thread 1001");
    }

    @Test
    void theEndOfTheDriverEndsASleepingRead() {
        Future<?> server = serveEchoes(1001);
        driver.awaitSleep(1001);

        driver.server.close();

        assertThatThrownBy(server::get).hasCauseInstanceOf(IOException.class);
        eventually().until(() -> !manager.isOpen() && !client.isOpen());
    }

    @Test
    void aThreadsConnectionSpeaksOnlyForThatThread() throws IOException {
        DriverThread thread = client.attach(2001, "one");

        thread.begin(Ioctl.BINDER_VERSION).request(Op.IOCTL, 2002, Ioctl.BINDER_VERSION.code());
        MessageReader response = thread.exchange();

        assertThat(Errno.of(response.code())).isEqualTo(Errno.EPERM);
        assertThat(response.text()).contains("thread 2001");
    }

    @Test
    void aThreadHasOneConnection() throws IOException {
        new RawThread(client.attach(2001, "one")).exchange(0);

        assertThatThrownBy(() -> new RawThread(client.attach(2001, "two")).exchange(0))
                .hasMessage("thread 2001 has a connection already");
    }

    private Future<Answer> callThatIsBeingServedBy(RawThread looper) throws IOException {
        RawThread caller = new RawThread(client.attach(2001, "caller"));
        Future<Answer> call = driver.inBackground(() -> caller.call(random(8)));
        assertThat(looper.enterLooper().readUntilOutcome().transaction().senderPid())
                .isEqualTo(2000);
        return call;
    }

    private Future<?> serveEchoes(int tid) {
        return driver.inBackground(() -> {
            RawThread looper = new RawThread(manager.attach(tid, "looper")).enterLooper();
            while (true) {
                Answer call = looper.readUntilOutcome();
                looper.free(call).send(Command.BC_REPLY, 0, call.data());
            }
        });
    }

    private static byte[] random(int size) {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);
        return bytes;
    }
}
