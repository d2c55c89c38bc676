package dev.binderemu.system.apps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import android.os.Binder;
import android.os.DeadObjectException;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import android.os.ServiceManager;
import dev.binderemu.testkit.BinderDevice;
import dev.binderemu.testkit.ForkedProcess;
import dev.binderemu.testkit.SimulatedProcess;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What becomes of an app that is not installed, when some process of the system's uid holds too many of its binders. */
class TooManyBindersTest {
    private static final int PER_CALL = 500;

    private static final class Source extends Binder {
        @Override
        protected boolean onTransact(int code, Parcel data, Parcel reply, int flags) {
            for (int i = 0; i < PER_CALL; i++) {
                reply.writeStrongBinder(new Binder());
            }
            return true;
        }
    }

    static final class Holder {
        static List<IBinder> held;

        public static void main(String[] args) throws RemoteException {
            held = take(7_000);
            Binder.joinThreadPool();
        }
    }

    private static List<IBinder> take(int count) throws RemoteException {
        IBinder source = ServiceManager.waitForService("source");
        List<IBinder> held = new ArrayList<>();
        try {
            while (held.size() < count) {
                Parcel reply = Parcel.obtain();
                source.transact(IBinder.FIRST_CALL_TRANSACTION, Parcel.obtain(), reply, 0);
                for (int i = 0; i < PER_CALL; i++) {
                    held.add(reply.readStrongBinder());
                }
                reply.recycle();
            }
        } catch (DeadObjectException killed) {
            // The tests look at the process.
        }
        return held;
    }

    @ParameterizedTest
    @ValueSource(strings = {"app", "holder", "device"})
    void itIsKilledIfAnyOfThemIsStrict(String strict) throws RemoteException {
        try (BinderDevice device =
                BinderDevice.builder().strict(strict.equals("device")).start()) {
            SimulatedProcess app =
                    device.newProcess("app").strict(strict.equals("app")).simulate();
            app.publish("source", new Source());
            SimulatedProcess holder = device.newProcess("holder")
                    .uid(1000)
                    .strict(strict.equals("holder"))
                    .simulate();

            List<IBinder> held = holder.call(() -> take(6_500));

            await().atMost(Duration.ofMinutes(1)).until(() -> !app.isAlive());
            assertThat(held).hasSizeGreaterThan(6_000);
            assertThat(device.why()).contains("(app) was killed, because process " + holder.pid());
        }
    }

    @Test
    void aForkedHolderOnlyWarnsUnlessItIsStrict() {
        try (BinderDevice device = BinderDevice.builder().strict(false).start()) {
            SimulatedProcess app = device.process("app").publish("source", new Source());

            ForkedProcess lenient = device.newProcess("lenient").uid(1000).fork(Holder.class);
            assertThat(lenient.awaitLine("more than 6000 binders")).contains("Uid " + app.uid());
            assertThat(app.isAlive()).isTrue();

            device.newProcess("strict").uid(1000).strict(true).fork(Holder.class);
            await().atMost(Duration.ofMinutes(1)).until(() -> !app.isAlive());
        }
    }
}
