package dev.binderemu.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

@BinderTest
class MistypedServiceTest {
    @Test
    void aCountForANearlyRightNameFailsAtOnce(BinderDevice device) {
        device.process("server").publish("storage", new Probe());

        for (int count : List.of(0, 1)) {
            assertThatThrownBy(() -> device.calls().service("storge").assertCount(count))
                    .hasMessageContaining("'storge', which was never published. Did you mean 'storage'?");
        }
    }

    @Test
    void aNameThatNeverCameIsReportedWhenTheDeviceCloses(BinderDevice device) {
        device.process("server").publish("storage", new Probe());
        device.inject(Fault.killTarget().service("Storage"));
        device.inject(Fault.killTarget().service("storage").context("vndbinder"));
        device.calls().service("camera").list();
        device.calls().service("wifi").assertCount(0);

        assertThatThrownBy(device::close)
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll(
                        "'Storage', which was never published on binder. Did you mean 'storage'?",
                        "'storage', which was never published on vndbinder",
                        "'camera', which was never published. The services were 'storage'.",
                        "'wifi'");
        assertThat(device.self().isAlive()).isFalse();
    }

    @Test
    void aServiceMayComeLaterOrBeGone(BinderDevice device) {
        device.inject(Fault.killTarget().service("later"));
        device.calls().service("later").assertCount(0);
        device.process("server").publish("later", new Probe()).kill();
        device.restartDriver("binder");

        device.calls().service("later").assertCount(0);
        assertThatCode(device::close).doesNotThrowAnyException();
    }

    @Test
    void anAppsServiceIsKnownByItsClassBeforeAnyoneBinds(BinderDevice device) {
        device.newAppFromText("""
                <manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example">
                  <application><service android:name=".Sync" /></application>
                </manifest>""").install();

        device.calls().service("com.example.Sync").assertCount(0);
        assertThatThrownBy(() -> device.calls().service("Sync").assertCount(0))
                .hasMessageContaining("Did you mean 'com.example.Sync'?");
    }
}
