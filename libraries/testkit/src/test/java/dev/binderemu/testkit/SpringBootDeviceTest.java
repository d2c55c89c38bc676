package dev.binderemu.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import android.os.Process;
import android.os.ServiceManager;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

@BinderTest(checkLeaks = true)
@SpringBootTest(classes = ProbeApplication.class, properties = "binder.endpoint=127.0.0.1:1")
class SpringBootDeviceTest {
    @Autowired
    BinderDevice bean;

    @Test
    void theTestCallsTheApplicationOnTheirOwnDevice(BinderDevice device, @Autowired BinderDevice wired)
            throws Exception {
        assertThat(device).isSameAs(bean).isSameAs(wired);
        assertThat(Probe.of(ServiceManager.getService("of-the-app")).callingPid())
                .isEqualTo(device.self().pid());
    }

    @Nested
    class Inner {
        @Test
        void theApplicationCallsAProcessOfTheTest(@Autowired ProbeApplication.User user) throws Exception {
            bean.process("peer", 1041).publish("of-the-test", new Probe());

            assertThat(user.probe.ownUid()).isEqualTo(1041);
            assertThat(user.probe.callingPid()).isNotEqualTo(Process.myPid());
        }
    }
}
