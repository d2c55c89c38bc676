package dev.binderemu.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.CALLS_REAL_METHODS;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.withSettings;

import android.os.RemoteException;
import android.os.ServiceManager;
import org.junit.jupiter.api.Test;
import org.mockito.MockMakers;

@BinderTest
class MockedStubTest {
    private static IProbe published(BinderDevice device, IProbe.Stub stub) throws RemoteException {
        doReturn(7).when(stub).counted();
        device.process("server", 10_123).publish("probe", stub);
        return Probe.of(ServiceManager.getService("probe"));
    }

    @Test
    void aCallToAPlainMockFailsWithTheRemedy(BinderDevice device) throws RemoteException {
        IProbe inline = published(device, mock(IProbe.Stub.class));
        IProbe subclass =
                published(device, mock(IProbe.Stub.class, withSettings().mockMaker(MockMakers.SUBCLASS)));

        assertThatThrownBy(inline::counted)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("spy(IFoo.Stub.class)");
        assertThatThrownBy(subclass::counted).hasMessageContaining("plain mock");
    }

    @Test
    void aSpyAndAMockWithRealMethodsWork(BinderDevice device) throws RemoteException {
        IProbe.Stub spy = spy(IProbe.Stub.class);

        assertThat(published(device, spy).counted()).isEqualTo(7);
        verify(spy).counted();
        assertThat(published(device, spy(new Probe())).counted()).isEqualTo(7);
        assertThat(published(device, mock(IProbe.Stub.class, CALLS_REAL_METHODS))
                        .counted())
                .isEqualTo(7);
    }
}
