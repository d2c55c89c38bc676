package dev.binderemu.driver.internal.server;

import static dev.binderemu.driver.internal.server.TestDriver.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.binderemu.driver.internal.core.port.Clock;
import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.driverclient.internal.connection.OpenOptions;
import dev.binderemu.driverclient.internal.transport.Frames;
import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.abi.Ioctl;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.identity.Credential;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.wire.FormFields;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Op;
import dev.binderemu.protocol.internal.wire.Section;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A guest tries what belongs to a victim, which has a thread, an object and a reply that it has not freed. */
class IsolationTest implements Clock {
    private static final int VICTIM = 2000;
    private static final int THREAD = 2001;

    private final AtomicBoolean breaksOnce = new AtomicBoolean();

    @TempDir
    Path folder;

    private TestDriver driver;
    private BulkThread victim;
    private BulkThread.Received reply;
    private DriverFile guest;
    private String untouched;

    @BeforeEach
    void start() throws IOException {
        driver = new TestDriver(folder, settings -> settings, this);
        ObedientManager.start(driver.open(OpenOptions.of("keeper", driver.credential(1000, Identity.SERVICE_MANAGER))));
        victim = new BulkThread(driver.open(OpenOptions.of("victim", driver.credential(VICTIM, Identity.APP))), THREAD);
        victim.giveNewObjects(1);
        reply = victim.send(Command.BC_TRANSACTION, 64, 0, BulkThread.bytes(0)).receive();
        guest = driver.open(OpenOptions.of("guest", null));
        untouched = driver.debugfs("proc/" + VICTIM);
    }

    @AfterEach
    void theVictimIsUntouched() throws IOException {
        try {
            assertThat(driver.debugfs("proc/" + VICTIM)).isEqualTo(untouched).contains("thread", "node", "buffer");
            assertThat(ObedientManager.ask(victim, 8)).isEqualTo(8);
        } finally {
            driver.close();
        }
    }

    @Test
    void anotherProcesssThreadIdNamesAThreadOfOnesOwn() throws IOException {
        guest.ioctl(THREAD, Ioctl.BINDER_THREAD_EXIT, ByteBuffer.allocate(4));
        BulkThread impostor = new BulkThread(guest, THREAD);

        assertThatThrownBy(impostor.send(Command.BC_REPLY, 0, 0, BulkThread.bytes(0))::receive)
                .hasMessageContaining("is not serving a call");
    }

    @Test
    void aHandleThatAnotherProcessHoldsLeadsNowhere() throws IOException {
        BulkThread thief = new BulkThread(guest, 1);
        thief.put(Command.BC_ACQUIRE).putInt(1);
        new TransactionData(1, 0, 0, 0, 0, 0, 0, 0, 0, 0).write(thief.put(Command.BC_TRANSACTION));

        assertThatThrownBy(thief::receive).hasMessageContaining("There is no handle 1");
    }

    @Test
    void anotherProcesssBufferIsNeitherFreedNorRead() throws IOException {
        BulkThread thief = new BulkThread(guest, 1);
        thief.free(reply);
        thief.flush();
        MessageWriter peek = new MessageWriter(0).request(Op.PEEK, 0, 0);
        peek.add(Section.ARGUMENT, 0, 16).putLong(reply.header().buffer()).putLong(64);

        assertThat(errnoOf(peek)).isEqualTo(Errno.EFAULT);
    }

    @Test
    void joiningAProcessTakesTheWholeOfItsKey() throws IOException {
        try (RawSocket owner = new RawSocket(driver.server.endpoint()).open(4096);
                RawSocket thief = new RawSocket(driver.server.endpoint())) {
            String guessed = owner.key.substring(0, owner.key.length() - 1) + "x";
            thief.frame(Frames.setup(
                    1000, 60_000, new FormFields().with(FormFields.KEY, guessed).with(FormFields.TID, 1)));

            assertThat(thief.refusal()).contains("no open file has this key");
        }
    }

    @Test
    void aMailboxReachesNoMappingWithoutTheKeyOfItsProcess() throws IOException {
        try (RawSocket owner = new RawSocket(driver.server.endpoint());
                RawMailbox thief = new RawMailbox(folder)) {
            owner.openShared();
            thief.askToJoin(owner.key.substring(0, owner.key.length() - 1) + "x");

            assertThat(thief.refusal()).contains("no open file has this key");
        }
    }

    @Test
    void anAppCannotFreezeEvenWithRootsUid() throws IOException {
        Credential app = driver.home.ensureSecret().issue(new Identity(7, 0, Identity.APP));
        DriverFile file = driver.open(OpenOptions.of("app", app));

        assertThatThrownBy(() -> file.ioctl(
                        1,
                        Ioctl.BINDER_FREEZE,
                        BulkThread.bytes(12).putInt(VICTIM).putInt(1)))
                .hasMessageContaining("EPERM");
    }

    @Test
    void aGuestNeitherFreezesAnotherProcessNorReportsItsEnd() throws IOException {
        MessageWriter ending = new MessageWriter(0).request(Op.ENDING, 0, 0);
        ending.add(Section.ARGUMENT, 0, 16).putInt(VICTIM).putInt(1);

        assertThatThrownBy(() -> guest.ioctl(
                        1,
                        Ioctl.BINDER_FREEZE,
                        BulkThread.bytes(12).putInt(VICTIM).putInt(1)))
                .hasMessageContaining("EPERM");
        assertThat(errnoOf(ending)).isEqualTo(Errno.EPERM);
    }

    @Test
    void anExceptionOutOfTheCoreEndsOnlyTheProcessThatAsked() throws IOException {
        BulkThread unlucky = new BulkThread(guest, 1);
        breaksOnce.set(true);

        assertThatThrownBy(() -> ObedientManager.ask(unlucky, 8)).isInstanceOf(IOException.class);
        eventually().until(() -> !guest.isOpen());
    }

    private Errno errnoOf(MessageWriter request) throws IOException {
        try (RawSocket socket = new RawSocket(driver.server.endpoint()).open(4096)) {
            socket.request(request);
            return Errno.of(socket.response().code());
        }
    }

    @Override
    public long nanos() {
        if (breaksOnce.getAndSet(false)) {
            throw new IllegalStateException("a bug, for the test");
        }
        return 0;
    }

    @Override
    public Runnable schedule(long delayMillis, Runnable action) {
        return () -> {};
    }
}
