package dev.binderemu.driver.internal.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.driver.internal.core.limit.Limit;
import dev.binderemu.driver.internal.core.limit.Limits;
import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.abi.FlatObject;
import dev.binderemu.protocol.internal.abi.Ioctl;
import dev.binderemu.protocol.internal.abi.ObjectType;
import dev.binderemu.protocol.internal.abi.Return;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.abi.WriteRead;
import dev.binderemu.protocol.internal.identity.Identity;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** What a transcript cannot show: time, privilege, and the host's own limits. */
class DriverTest {
    private static final int SERVER = 1000;
    private static final int CLIENT = 2000;

    private final FakeHost host = new FakeHost(Limits.DEFAULT.with(Limit.UNREAD_DESCRIPTORS, 3));
    private final OpenFile server = host.open(SERVER);
    private final OpenFile client = host.open(CLIENT);

    DriverTest() {
        as(SERVER).control(server, Ioctl.BINDER_SET_CONTEXT_MGR_EXT, 0, FlatObject.ACCEPTS_FDS, 0, 0, 0, 0);
        as(CLIENT).control(client, Ioctl.BINDER_VERSION, 0);
    }

    private FakeCall as(int tid) {
        return new FakeCall(host, tid);
    }

    /** Returns the client's sleeping call, which the server has read. */
    private FakeCall callServer() {
        FakeCall call = as(CLIENT)
                .send(Command.BC_TRANSACTION, 0, TransactionData.TF_ACCEPT_FDS)
                .read(client);
        as(SERVER).read(server);
        return call;
    }

    @Test
    void aFreezeThatTimesOutFailsAndLeavesTheProcessThawed() {
        callServer();
        FakeCall freeze = as(CLIENT + 1).control(client, Ioctl.BINDER_FREEZE, SERVER, 1, 100);

        host.pass(99);
        assertThat(freeze.errno).isNull();
        host.pass(1);

        assertThat(freeze.errno).isEqualTo(Errno.EAGAIN);
        assertThat(as(CLIENT + 1)
                        .send(Command.BC_TRANSACTION, 0, TransactionData.TF_ONE_WAY)
                        .read(client)
                        .returned())
                .containsExactly(Return.BR_NOOP, Return.BR_TRANSACTION_COMPLETE);
    }

    @Test
    void aFreezeWhoseTargetDiedSucceedsAtItsTimeout() {
        callServer();
        FakeCall freeze = as(CLIENT + 1).control(client, Ioctl.BINDER_FREEZE, SERVER, 1, 100);

        server.release();
        assertThat(freeze.errno).isNull();
        host.pass(100);

        assertThat(freeze.errno).isEqualTo(Errno.OK);
        assertThat(host.driver.debugfs("stats")).contains("proc: active 1 total 2");
    }

    @Test
    void debugfsShowsHowLongACallHasTaken() {
        callServer();

        host.pass(1234);

        assertThat(host.driver.debugfs("transactions")).contains("elapsed 1234ms");
    }

    @Test
    void anAppMayNeitherFreezeNorManageTheContext() {
        server.release();
        OpenFile app = host.open(3000, Identity.APP);

        FakeCall claim = as(3000).control(app, Ioctl.BINDER_SET_CONTEXT_MGR);
        FakeCall freeze = as(3000).control(app, Ioctl.BINDER_FREEZE, CLIENT, 1, 0);

        assertThat(claim.errno).isEqualTo(Errno.EACCES);
        assertThat(claim.explanation).contains(Identity.APP);
        assertThat(freeze.errno).isEqualTo(Errno.EPERM);
    }

    @Test
    void aSecondIoctlOfASleepingThreadIsRefusedAndTheFirstGoesOn() {
        FakeCall first = callServer();

        assertThat(as(CLIENT).read(client).errno).isEqualTo(Errno.EBUSY);
        as(SERVER).send(Command.BC_REPLY, 0, 0).read(server);

        assertThat(first.returned()).endsWith(Return.BR_REPLY);
    }

    @Test
    void aThreadThatIsGoneFailsTheCallThatItServed() {
        FakeCall call = callServer();
        FakeCall sleeping = as(SERVER).read(server);

        server.threadGone(SERVER);

        assertThat(sleeping.errno).isEqualTo(Errno.EINTR);
        assertThat(call.returned()).endsWith(Return.BR_DEAD_REPLY);
    }

    @Test
    void namingAThreadDoesNotMakeItABinderThread() {
        server.nameThread(1007, "worker");

        assertThat(host.driver.debugfs("state")).doesNotContain("1007");
    }

    @Test
    void aCallWhoseDescriptorsDoNotFitFailsAndIsNeverSeen() {
        host.tablesFull = true;
        FakeCall waiting = as(SERVER).read(server);

        FakeCall call = as(CLIENT)
                .send(Command.BC_TRANSACTION, 0, 0, FakeCall.flat(ObjectType.FD, 5))
                .read(client);

        assertThat(call.returned()).endsWith(Return.BR_FAILED_REPLY);
        assertThat(call.explanation).contains("process 1000 (app), has no room for 1 more");
        assertThat(waiting.errno).isNull();
        assertThat(host.filesInFlight).isZero();
        assertThat(host.driver.debugfs("state")).doesNotContain("buffer");
    }

    @Test
    void aReceiverThatReadsNothingTiesUpOnlySoManyOfItsSendersDescriptors() {
        ByteBuffer[] files = new ByteBuffer[5];
        Arrays.fill(files, FakeCall.flat(ObjectType.FD, 5));

        assertThat(sendOneWay(files).returned()).endsWith(Return.BR_TRANSACTION_COMPLETE);
        assertThat(sendOneWay(files[0]).explanation).contains("binder.driver.limits.unread-descriptors");
        assertThat(host.filesInFlight).isEqualTo(files.length);

        as(SERVER).read(server);
        assertThat(sendOneWay(files[0]).returned()).endsWith(Return.BR_TRANSACTION_COMPLETE);
    }

    private FakeCall sendOneWay(ByteBuffer... objects) {
        return as(CLIENT)
                .send(Command.BC_TRANSACTION, 0, TransactionData.TF_ONE_WAY, objects)
                .read(client);
    }

    @Test
    void aReplyWhoseDescriptorsDoNotFitBecomesAFailure() {
        FakeCall call = callServer();
        host.tablesFull = true;

        as(SERVER).send(Command.BC_REPLY, 0, 0, FakeCall.flat(ObjectType.FD, 5)).read(server);

        assertThat(call.returned()).endsWith(Return.BR_FAILED_REPLY);
        assertThat(host.filesInFlight).isZero();
    }

    @Test
    void freeingABufferClosesItsArraysButNotItsSingleDescriptors() {
        FakeCall call = as(CLIENT);
        ByteBuffer parent = FakeCall.bytes(40).putInt(ObjectType.PTR.tag()).putInt(0);
        parent.putLong(call.place(FakeCall.bytes(8))).putLong(8);
        ByteBuffer array =
                FakeCall.bytes(32).putInt(ObjectType.FDA.tag()).putInt(0).putLong(2);
        call.send(Command.BC_TRANSACTION_SG, 0, 0, parent, array, FakeCall.flat(ObjectType.FD, 5))
                .read(client);
        as(SERVER).read(server);

        FakeCall free =
                as(SERVER).command(Command.BC_FREE_BUFFER, FakeHost.MAPPING, 0).exchange(server, 0);

        assertThat(free.closed).containsExactly(3, 4);
    }

    @Test
    void aCommandThatIsCutShortIsAFault() {
        FakeCall call = as(CLIENT).command(Command.BC_ENTER_LOOPER, 0, 0);
        call.commands.putInt(Command.BC_FREE_BUFFER.code()).putInt(0);

        call.read(client);

        assertThat(call.errno).isEqualTo(Errno.EFAULT);
        assertThat(call.argument().getLong(WriteRead.WRITE_CONSUMED)).isEqualTo(4);
    }
}
