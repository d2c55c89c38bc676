package dev.binderemu.system.runtime;

import static dev.binderemu.system.runtime.Calls.binderOf;
import static dev.binderemu.system.runtime.Calls.call;
import static dev.binderemu.system.runtime.Calls.inBackground;
import static dev.binderemu.system.runtime.Calls.service;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.Process;
import android.os.ServiceManager;
import dev.binderemu.runtime.DeviceUnavailableException;
import dev.binderemu.runtime.ProcessState;
import java.util.List;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class ContextsTest extends SharedDevice {
    @Test
    void aNameIsKnownInItsOwnContextAlone() throws Exception {
        server.context("vndbinder").run(() -> ServiceManager.addService("hal", new Binder()));

        assertThat(client.call(() -> ServiceManager.getService("hal"))).isNull();
        assertThat(client.context("vndbinder").call(() -> ServiceManager.getService("hal")))
                .isNotNull();
    }

    @Test
    void aGuestIsTheSameProcessInEveryContext() throws Exception {
        Binder who = service(
                (data, reply) -> reply.writeIntArray(new int[] {Binder.getCallingPid(), Binder.getCallingUid()}));
        for (String context : List.of("vndbinder", "binder")) {
            server.context(context).run(() -> ServiceManager.addService("who", who));
            IBinder proxy = client.context(context).call(() -> ServiceManager.getService("who"));

            assertThat(call(proxy, data -> {}, Parcel::createIntArray)).containsExactly(client.pid(), client.uid());
        }
    }

    @Test
    void aTokenOnVndbinderHasTheVendorHeader() throws Exception {
        ProcessState vendor = device.start(builder -> builder.defaultContext("vndbinder"));
        ProcessState user = device.start(builder -> builder.defaultContext("vndbinder"));
        IBinder header = device.connect(
                vendor,
                service((data, reply) -> {
                    data.setDataPosition(8);
                    reply.writeInt(data.readInt());
                }),
                user);

        assertThat(call(header, data -> data.writeInterfaceToken("any"), Parcel::readInt))
                .isEqualTo('V' << 24 | 'N' << 16 | 'D' << 8 | 'R');
    }

    @Test
    void aProxyCannotBeSentIntoAnotherContext() throws Exception {
        IBinder proxy = remote((data, reply) -> {});

        assertThatThrownBy(() -> client.context("vndbinder").run(() -> ServiceManager.addService("smuggled", proxy)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("cannot be sent into another context");
    }

    @Test
    void aReplyWithAProxyOfAnotherContextTellsTheCallerWhy() throws Exception {
        IBinder foreign = server.context("vndbinder").call(() -> ServiceManager.getService("manager"));
        IBinder smuggler = remote((data, reply) -> reply.writeStrongBinder(foreign));

        assertThatThrownBy(() -> binderOf(smuggler)).hasMessageContaining("cannot be sent into another context");
    }

    @Test
    void oneSimulatedProcessCannotSendAnothersProxy() throws Exception {
        IBinder proxy = remote((data, reply) -> {});

        assertThatThrownBy(() -> server.run(() -> ServiceManager.addService("borrowed", proxy)))
                .hasMessageContaining("belongs to pid " + client.pid());
    }

    @Test
    void aThreadInheritsTheProcessThatStartedIt() throws Exception {
        Future<ProcessState> seen = server.call(() -> inBackground(ProcessState::self));

        assertThat(seen.get()).isSameAs(server);
        assertThat(server.call(() -> client.call(Process::myPid) + " " + Process.myPid()))
                .isEqualTo(client.pid() + " " + server.pid());
    }

    @Test
    void anUnboundThreadIsTheDefaultProcess() {
        ProcessState.setDefault(server);
        try {
            assertThat(Process.myPid()).isEqualTo(server.pid());
        } finally {
            ProcessState.setDefault(null);
        }
    }

    @Test
    void aContextThatIsNotRunningGetsOneLine() {
        assertThatThrownBy(() -> client.context("hwbinder").open())
                .isInstanceOf(DeviceUnavailableException.class)
                .hasMessageContainingAll("hwbinder", device.home.path().toString(), "binder up")
                .hasMessageNotContaining("\n");
    }

    @Test
    void theDriverOfAnotherContextIsNotTakenForTheOneWanted() {
        ProcessState lost = device.start(builder ->
                builder.endpoint("binder", device.driver("vndbinder").endpoint().toString()));

        assertThatThrownBy(lost::pid).hasMessageContaining("the driver of vndbinder");
    }
}
