package dev.binderemu.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.RemoteException;
import android.os.ServiceManager;
import org.junit.jupiter.api.Test;

@BinderTest
class CallsTest {
    @Test
    void callsAreCountedByWhoAndWhat(BinderDevice device) throws RemoteException {
        SimulatedProcess server = device.process("server").publish("probe", new Probe());
        IProbe probe = Probe.of(ServiceManager.getService("probe"));
        probe.callingPid();
        Calls later = device.calls().fromNowOn();
        probe.count();
        probe.count();

        assertThat(later.method("count").await(2)).allSatisfy(call -> {
            assertThat(call.oneWay()).isTrue();
            assertThat(call.interfaceName()).isEqualTo(IProbe.DESCRIPTOR);
            assertThat(call.fromUid()).isEqualTo(device.self().uid());
        });
        later.assertCount(2);
        device.calls().from(device.self()).to(server).service("probe").assertCount(3);
        device.calls().service("manager").from(server).method("addService").assertCount(1);
        device.calls().failed().assertCount(0);
        assertThatThrownBy(() -> device.calls().method("forget").assertCount(1))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("Expected 1 call of forget, but found 0", "IProbe.callingPid");
    }
}
