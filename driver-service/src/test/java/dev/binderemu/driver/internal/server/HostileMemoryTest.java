package dev.binderemu.driver.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.driver.internal.server.RawThread.Answer;
import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.driverclient.internal.connection.OpenOptions;
import dev.binderemu.driverclient.internal.transport.Mailbox;
import dev.binderemu.driverclient.internal.transport.SendWindow;
import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.Return;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.identity.Identity;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A client that misuses the memory which it shares with the driver harms nobody else. */
class HostileMemoryTest {
    /** By then the driver's code is compiled, which is when the JVM is slow to report a bus error. */
    private static final int WARM_UP_CALLS = 3000;

    private static final int ATTEMPTS = 20;

    @TempDir
    Path folder;

    private TestDriver driver;
    private RawThread manager;
    private RawThread bystander;

    @AfterEach
    void stop() {
        driver.close();
    }

    @ParameterizedTest
    @ValueSource(longs = {-1, SendWindow.BYTES - 63, SendWindow.BYTES, Long.MAX_VALUE, Long.MIN_VALUE})
    void dataThatIsNotWhollyInsideTheWindowIsAFault(long start) throws IOException {
        start(true, 0);
        try (RawSocket process = new RawSocket(driver.server.endpoint());
                RawMailbox hostile = join(process)) {
            hostile.call(SendWindow.ADDRESS + start, 64);

            assertThat(RawThread.returnsIn(hostile.response())).contains(Return.BR_FAILED_REPLY);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCallFromAWindowThatIsCutOffNeverArrives(boolean managerSharesMemory) throws IOException {
        start(managerSharesMemory, WARM_UP_CALLS);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            try (RawSocket process = new RawSocket(driver.server.endpoint());
                    RawMailbox hostile = join(process)) {
                hostile.truncate(Mailbox.WINDOW_START);
                hostile.call(SendWindow.ADDRESS, 10_000);
                hostile.awaitHangUp();
            }
            theOthersCarryOn();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMailboxThatIsCutOffWhileItsThreadSleepsDoesNotCostTheReplier(boolean managerSharesMemory) throws IOException {
        start(managerSharesMemory, WARM_UP_CALLS);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            try (RawSocket process = new RawSocket(driver.server.endpoint());
                    RawMailbox hostile = join(process)) {
                hostile.call(SendWindow.ADDRESS, 64);
                // A thread's first read never sleeps.
                hostile.response();
                hostile.read();
                Answer call = manager.readUntilOutcome();
                hostile.truncate(0);
                reply(call);
                hostile.awaitHangUp();
            }
            theOthersCarryOn();
        }
    }

    private void start(boolean managerSharesMemory, int calls) throws IOException {
        driver = new TestDriver(folder, settings -> settings);
        DriverFile file = driver.open(new OpenOptions(
                "manager", driver.credential(1, Identity.SERVICE_MANAGER), managerSharesMemory, null, null));
        TestDriver.becomeManager(file);
        manager = new RawThread(file.attach(1, "looper")).enterLooper();
        bystander = new RawThread(driver.open(OpenOptions.of("bystander", null)).attach(1, "caller"));
        for (int call = 0; call < calls; call++) {
            theOthersCarryOn();
        }
    }

    private RawMailbox join(RawSocket process) throws IOException {
        process.openShared();
        RawMailbox mailbox = new RawMailbox(folder);
        mailbox.join(process.key);
        return mailbox;
    }

    private void reply(Answer call) throws IOException {
        assertThat(manager.free(call)
                        .send(Command.BC_REPLY, 0, new byte[8])
                        .exchange(256)
                        .returns())
                .contains(Return.BR_TRANSACTION_COMPLETE);
    }

    private void theOthersCarryOn() throws IOException {
        byte[] payload = {1, 2, 3};
        Answer sent = bystander
                .send(Command.BC_TRANSACTION, TransactionData.TF_ONE_WAY, payload)
                .exchange(256);
        assertThat(sent.returns()).as(sent.why()).contains(Return.BR_TRANSACTION_COMPLETE);
        Answer call = manager.readUntilOutcome();
        assertThat(call.data()).isEqualTo(payload);
        manager.free(call).exchange(0);
    }
}
