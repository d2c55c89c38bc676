package dev.binderemu.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.Binder;
import android.os.DeadObjectException;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.runtime.internal.ipc.ProxyCounter;
import dev.binderemu.runtime.internal.process.LocalProcess;
import dev.binderemu.runtime.internal.strict.Strictness;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

@BinderTest(strict = true)
class StrictModeTest {
    static class Report {
        public static void main(String[] args) {
            System.out.println("strict=" + isStrict());
        }
    }

    private static boolean isStrict() {
        return Strictness.current().isOn();
    }

    @Test
    void aDevicesSettingReachesEveryProcessThatHasNoneOfItsOwn(BinderDevice device) throws Exception {
        ForkedProcess app = device.fork(Report.class);
        ForkedProcess lenient = device.newProcess("lenient").strict(false).fork(Report.class);

        assertThat(isStrict()).isTrue();
        assertThat(device.process("app").call(StrictModeTest::isStrict)).isTrue();
        assertThat(device.newProcess("own").strict(false).simulate().call(StrictModeTest::isStrict))
                .isFalse();
        try (ProcessState guest = ProcessState.builder().home(device.home()).build()) {
            assertThat(guest.call(StrictModeTest::isStrict)).isTrue();
        }
        assertThat(app.awaitLine("strict")).isEqualTo("strict=true");
        assertThat(lenient.awaitLine("strict")).isEqualTo("strict=false");
    }

    @Test
    void anErrorInOnTransactEndsTheProcess(BinderDevice device) {
        SimulatedProcess server = device.process("server").publish("service", new ScriptedService((data, reply) -> {
            throw new AssertionError("expected by the test");
        }));
        IBinder service = device.self().awaitService("service");

        assertThatThrownBy(() -> ScriptedService.call(service, 8)).isInstanceOf(DeadObjectException.class);
        assertThat(server.isAlive()).isFalse();
    }

    @Test
    void aParcelThatOnTransactRecyclesIsLostOnlyToAStrictProcess(BinderDevice device) throws RemoteException {
        for (boolean strict : List.of(true, false)) {
            device.newProcess("server")
                    .strict(strict)
                    .simulate()
                    .publish("is" + strict, new ScriptedService((data, reply) -> {
                        data.recycle();
                        reply.writeInt(data.readInt());
                        reply.recycle();
                        reply.writeInt(7);
                    }));
            Parcel reply = ScriptedService.send(device.self().awaitService("is" + strict), 8, 0);

            assertThat(List.of(reply.readInt(), reply.readInt())).isEqualTo(strict ? List.of(0, 0) : List.of(4, 7));
        }
    }

    @Test
    void proxiesAreCountedByTheUidThatSentThem(BinderDevice device) throws Exception {
        SimulatedProcess server = keeper(device);
        ProxyCounter counter = ((LocalProcess) server.state()).proxyCounter();
        CompletableFuture<Integer> flooder = new CompletableFuture<>();
        counter.watch(10, 5, flooder::complete);
        SimulatedProcess modest = device.process("modest");

        modest.run(() -> sendBinders(modest.awaitService("keeper"), 10));
        sendBinders(device.self().awaitService("keeper"), 11);

        assertThat(flooder.get(1, TimeUnit.MINUTES)).isEqualTo(device.self().uid());
        assertThat(counter.count(modest.uid())).isEqualTo(10);
    }

    @Test
    void aProcessThatHoldsTooManyProxiesCrashes(BinderDevice device) throws RemoteException {
        keeper(device);
        IBinder keeper = device.self().awaitService("keeper");
        for (int i = 0; i < 12; i++) {
            sendBinders(keeper, 2_000);
        }

        assertThatThrownBy(() -> sendBinders(keeper, 2_000)).isInstanceOf(DeadObjectException.class);
    }

    private static SimulatedProcess keeper(BinderDevice device) {
        List<IBinder> kept = new ArrayList<>();
        return device.process("keeper")
                .publish("keeper", new ScriptedService((data, reply) -> kept.addAll(data.createBinderArrayList())));
    }

    private static void sendBinders(IBinder target, int count) throws RemoteException {
        Parcel data = Parcel.obtain();
        Parcel reply = Parcel.obtain();
        data.writeInt(count);
        for (int i = 0; i < count; i++) {
            data.writeStrongBinder(new Binder());
        }
        target.transact(ScriptedService.CODE, data, reply, 0);
        data.recycle();
        reply.recycle();
    }
}
