package dev.binderemu.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.os.TransactionTooLargeException;
import dev.binderemu.runtime.Binding;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@BinderTest
class WhyTest {
    private BinderDevice device;

    @BeforeEach
    void take(BinderDevice given) {
        device = given;
    }

    private String awaitWhy(String words) {
        return await().atMost(ProcessContract.PATIENCE)
                .pollDelay(Duration.ZERO)
                .until(device::why, text -> text.contains(words));
    }

    private static String named(DeviceProcess process) {
        return "process " + process.pid() + " (" + process.name() + ")";
    }

    @Test
    void aHealthyDeviceHasNothingToTell() throws RemoteException {
        device.process("server").publish("idle", ScriptedService.idle());
        ScriptedService.call(ServiceManager.getService("idle"), 8);

        assertThat(device.why()).isEqualTo("No call has failed.\n\nNothing is stuck.\n");
    }

    @Test
    void aCallerLearnsOfItsOwnUidsCallsAndOnlyTheSumOfOthers() {
        SimulatedProcess server = device.process("server").publish("store", ScriptedService.stuck());
        SimulatedProcess stranger = device.process("stranger");
        SimulatedProcess sibling = device.process("sibling", device.self().uid());
        ScriptedService.callInBackground(stranger.awaitService("store"), 500_000);
        ScriptedService.callInBackground(sibling.awaitService("store"), 300_000);
        awaitWhy("has been in 2 calls");

        assertThatThrownBy(() -> ScriptedService.call(ServiceManager.getService("store"), 400_000))
                .isInstanceOf(TransactionTooLargeException.class)
                .hasMessageContainingAll(
                        "needs 400000 bytes in the buffer of " + named(server),
                        "300000 bytes were held by 1 call to test.IScripted.act from " + named(sibling),
                        "500000 bytes were held by other calls.")
                .hasMessageNotContainingAny("stranger", "process " + stranger.pid());
        assertThat(device.why())
                .contains("500000 bytes were held by 1 call to test.IScripted.act from " + named(stranger));
    }

    @Test
    void anOversizedReplyIsToldFromAnOversizedCall() {
        device.process("server")
                .publish("big", new ScriptedService((data, reply) -> reply.writeByteArray(new byte[1_999_996])));

        assertThatThrownBy(() -> ScriptedService.call(ServiceManager.getService("big"), 8))
                .hasMessageContainingAll(
                        "The reply needs 2000000 bytes in the buffer of " + named(device.self()),
                        "The reply is oversized");
    }

    @Test
    void repliesThatAreNeverRecycledAreALeakAndThenTheCauseOfAFailure() throws RemoteException {
        SimulatedProcess server = device.process("server")
                .publish("big", new ScriptedService((data, reply) -> reply.writeByteArray(new byte[99_996])));
        IBinder big = ServiceManager.getService("big");
        List<Parcel> kept = new ArrayList<>();
        for (int call = 0; call < 10; call++) {
            kept.add(ScriptedService.send(big, 8, 0));
        }
        String replies = "10 replies to test.IScripted.act from " + named(server);

        assertThat(device.why())
                .contains(
                        named(device.self()) + " has read and not freed 10 buffers",
                        "1000000 bytes are held by " + replies);
        assertThatThrownBy(() -> ScriptedService.call(big, 8))
                .hasMessageContaining(replies + ", read but not recycled");

        kept.forEach(Parcel::recycle);
        assertThat(device.why()).doesNotContain("leak");
    }

    @Test
    void manyReferencesAreCountedByInterface() throws RemoteException {
        SimulatedProcess server = device.process("server").publish("probe", new Probe());
        IProbe probe = Probe.of(ServiceManager.getService("probe"));
        for (int listener = 0; listener < 70; listener++) {
            probe.keep(listener < 60 ? ScriptedService.idle() : new Binder());
        }

        assertThat(device.why())
                .containsSubsequence(
                        named(server) + " holds 70 references",
                        "60 references to test.IScripted of " + named(device.self()),
                        "10 references to objects with no interface name");
    }

    /** Each of two servers serves a call, and from it calls the other in the other's context. */
    private List<SimulatedProcess> callEachOther(int spareThreads, ScriptedService.Script otherThreads)
            throws RemoteException {
        List<SimulatedProcess> servers = List.of(
                device.newProcess("left").maxThreads(0).simulate(),
                device.newProcess("right")
                        .context("vndbinder")
                        .maxThreads(spareThreads)
                        .simulate());
        CountDownLatch bothBusy = new CountDownLatch(2);
        for (int side = 0; side < 2; side++) {
            SimulatedProcess self = servers.get(side);
            String otherContext = side == 0 ? "vndbinder" : "binder";
            self.publish("other", new ScriptedService(otherThreads));
            self.publish("start", new ScriptedService((data, reply) -> {
                bothBusy.countDown();
                bothBusy.await();
                try (Binding there = self.state().context(otherContext).bind()) {
                    ScriptedService.call(ServiceManager.getService("other"), 8);
                }
            }));
        }
        for (String context : List.of("binder", "vndbinder")) {
            try (Binding there = device.self().state().context(context).bind()) {
                ScriptedService.callInBackground(ServiceManager.getService("start"), 8);
            }
        }
        return servers;
    }

    @Test
    void aDeadlockIsFoundAcrossContexts() throws RemoteException {
        List<SimulatedProcess> servers = callEachOther(0, (data, reply) -> {});
        String left = named(servers.get(0));
        String right = named(servers.get(1));

        assertThat(awaitWhy("] Deadlock"))
                .contains(
                        left + " -> " + right + " -> " + left,
                        " in " + right + " on vndbinder, whose only thread is waiting too",
                        " in " + left + " on binder, whose only thread is waiting too")
                .containsOnlyOnce("] Deadlock");
    }

    @Test
    void aCycleThroughAPoolWithAThreadThatStillRunsIsNoDeadlock() throws RemoteException {
        List<SimulatedProcess> servers =
                callEachOther(1, (data, reply) -> Thread.currentThread().join());

        assertThat(awaitWhy("its only thread is busy, and 1 call waits"))
                .contains("The pool of " + named(servers.get(0)) + " is starved")
                .doesNotContain("] Deadlock");
    }

    @Test
    void aNestedCallbackThatIsSlowIsNoDeadlock() throws RemoteException {
        device.newProcess("server")
                .maxThreads(0)
                .simulate()
                .publish(
                        "caller",
                        new ScriptedService((data, reply) -> ScriptedService.call(data.readStrongBinder(), 8)));
        SimulatedProcess client = device.process("client");
        IBinder server = client.awaitService("caller");
        Parcel data = Parcel.obtain();
        CountDownLatch done = new CountDownLatch(1);
        data.writeStrongBinder(new ScriptedService((request, reply) -> done.await()));
        new Thread(new FutureTask<>(() -> server.transact(ScriptedService.CODE, data, Parcel.obtain(), 0))).start();

        assertThat(awaitWhy(client.name() + ") has been in 1 call"))
                .contains("and has waited")
                .doesNotContain("] Deadlock");
        done.countDown();
    }

    @Test
    void aProxyThatHasHadItsDeathNoticeStillSaysHowTheProcessEnded() throws Exception {
        SimulatedProcess server = device.process("server").publish("idle", ScriptedService.idle());
        IBinder idle = ServiceManager.getService("idle");
        CountDownLatch died = new CountDownLatch(1);
        idle.linkToDeath(died::countDown, 0);
        server.kill();
        died.await();

        assertThatThrownBy(() -> ScriptedService.call(idle, 8))
                .hasMessageContainingAll(named(server), "it was killed on request");
        assertThat(device.why()).contains("(test) still holds 1 dead reference to test.IScripted");
    }

    @Test
    void anAppThatWasStoppedIsNotStuck() {
        InstalledApp app = device.newAppFromText("<manifest package='a.b'><application/></manifest>")
                .install();
        app.context();

        app.forceStop();

        assertThat(device.why()).doesNotContain("still holds");
    }

    static final class Exiting {
        public static void main(String[] args) {
            ServiceManager.addService("exiting", new ScriptedService((data, reply) -> System.exit(3)));
            Binder.joinThreadPool();
        }
    }

    @Test
    void theExitStatusOfAForkedAppIsTold() {
        ForkedProcess app = device.fork(Exiting.class);
        IBinder exiting = app.awaitService("exiting");

        assertThatThrownBy(() -> ScriptedService.call(exiting, 8)).hasMessageContaining(named(app));
        assertThat(awaitWhy("after the call was made: it exited with status 3."))
                .contains("test.IScripted.act");
    }

    @Test
    void namesCannotSteerATerminalNorGrowWithoutBound() {
        Binder wordy = new Binder("evil\u001b[2J\n" + "x".repeat(10_000)) {
            @Override
            public String getTransactionName(int code) {
                throw new IllegalStateException("not now");
            }
        };
        device.process("a\u001b[31m\n\u202e").publish("wordy", wordy);

        assertThatThrownBy(() -> ScriptedService.call(ServiceManager.getService("wordy"), 2_000_000))
                .hasMessageContaining("(a?[31m??)");
        assertThat(device.why()).contains("evil?[2J?xxx").doesNotContain("\u001b", "\u202e", "x".repeat(201));
    }

    @Test
    void repeatsAreCountedAndPushNoOtherFailureOut() {
        device.process("server").publish("idle", ScriptedService.idle());
        IBinder idle = ServiceManager.getService("idle");
        assertThatThrownBy(() -> ScriptedService.call(idle, 2_000_000)).isInstanceOf(RemoteException.class);
        device.inject(Fault.fail(Fault.As.DENIED));
        for (int call = 0; call < 100; call++) {
            assertThatThrownBy(() -> ScriptedService.call(idle, 8)).isInstanceOf(RemoteException.class);
        }

        assertThat(device.why()).containsSubsequence("is oversized", "the last of 100 like it");
    }
}
