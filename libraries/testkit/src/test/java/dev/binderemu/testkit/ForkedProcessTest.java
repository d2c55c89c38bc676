package dev.binderemu.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.Binder;
import android.os.Process;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@BinderTest
class ForkedProcessTest extends ProcessContract {
    private BinderDevice device;

    @BeforeEach
    void take(BinderDevice own) {
        device = own;
    }

    @Override
    DeviceProcess server(String name, int uid) {
        return device.newProcess("server").uid(uid).fork(Probe.class, name);
    }

    @Override
    SimulatedProcess client(int uid) {
        return device.process("client", uid);
    }

    static class Crash {
        public static void main(String[] args) {
            System.out.println(System.getProperty("word") + " " + args[0]);
            throw new IllegalStateException("no luck");
        }
    }

    @Test
    void waitingForAnAppThatCrashedFailsAtOnceWithItsOutput() {
        ForkedProcess app = device.newProcess("crash").jvmOption("-Dword=hello").fork(Crash.class, "a b; $c");

        assertThatThrownBy(() -> app.awaitService("never"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("did not publish 'never'", "ended with status 1", "no luck");
        assertThat(app.awaitExit()).isEqualTo(1);
        assertThat(app.awaitLine("hello")).isEqualTo("hello a b; $c");
        assertThat(app.errorOutput()).contains("no luck");
    }

    @Test
    void anAppIsAnotherJvmWhoseGarbageIsNoLeakAndWhichEndsWithItsDevice() throws Exception {
        ForkedProcess app = device.newProcess("hal").context("vndbinder").fork(Probe.class, "probe");
        IProbe probe = Probe.of(app.awaitService("probe"));
        assertThat(probe.callingPid()).isEqualTo(Process.myPid());
        ProcessHandle jvm = ProcessHandle.of(probe.hostPid()).orElseThrow();
        assertThat(jvm).isNotEqualTo(ProcessHandle.current());

        device.assertNoLeaks(() -> probe.look(new Binder()));

        device.close();
        assertThat(jvm.isAlive()).isFalse();
        assertThat(ProcessHandle.current().children()).isEmpty();
    }
}
