package dev.binderemu.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.ServiceManager;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@BinderTest
class LeakCheckTest {
    private SimulatedProcess server;
    private SimulatedProcess client;
    private IProbe probe;

    @BeforeEach
    void connect(BinderDevice device) {
        server = device.process("server").publish("probe", new Probe());
        client = device.process("client");
        probe = Probe.of(client.awaitService("probe"));
    }

    @Test
    void ordinaryUseIsNoLeak(BinderDevice device) throws Exception {
        probe.keep(new Binder());
        device.assertNoLeaks(() -> {
            for (int call = 0; call < 200; call++) {
                probe.look(new Binder());
                probe.count();
            }
            for (int call = 0; call < 200; call++) {
                probe.counted();
            }
        });
        device.assertNoLeaks();

        server.kill();
        device.assertNoLeaks();
        assertThat(probe.asBinder().pingBinder()).isFalse();
    }

    @Test
    void aReplyThatIsNotRecycledIsALeak(BinderDevice device) throws Exception {
        Parcel reply = Parcel.obtain();
        probe.asBinder().transact(IBinder.INTERFACE_TRANSACTION, Parcel.obtain(), reply, 0);

        assertThatThrownBy(device::assertNoLeaks)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(
                        client + " still holds 1 reply buffer of " + reply.dataSize() + " bytes on binder");

        reply.recycle();
        device.assertNoLeaks();
    }

    @Test
    void aServiceThatKeepsObjectsOfADeadClientLeaks(BinderDevice device) throws Exception {
        probe.keep(new Binder());
        probe.keep(new Binder());
        probe.look(new Binder());
        client.kill();

        assertThatThrownBy(device::assertNoLeaks)
                .hasMessageContaining(server + " still holds 2 objects on binder from " + client + ", which has died");

        Probe.of(ServiceManager.getService("probe")).forget();
        device.assertNoLeaks();
    }

    @Test
    void aReferenceThatAnActionLeavesBehindIsALeak(BinderDevice device) throws Exception {
        probe.keep(new Binder());

        assertThatThrownBy(() -> device.assertNoLeaks(() -> probe.keep(new Binder())))
                .hasMessageContaining(server + " still holds 1 object on binder from " + client + ".");
    }
}
