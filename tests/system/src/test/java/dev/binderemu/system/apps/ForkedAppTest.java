package dev.binderemu.system.apps;

import static org.assertj.core.api.Assertions.assertThat;

import android.os.RemoteException;
import dev.binderemu.testkit.AppSpec;
import dev.binderemu.testkit.ForkedProcess;
import org.junit.jupiter.api.Test;

class ForkedAppTest extends AppFixture {
    @Override
    AppSpec configure(AppSpec spec) {
        return spec.forked();
    }

    @Test
    void aServiceInAnotherJvmComesBackAfterACrash() throws RemoteException {
        RecordingConnection connection = bind(remote("a"));
        IProcessProbe first = connection.awaitConnected();
        long firstJvm = first.hostPid();
        ForkedProcess process = (ForkedProcess) app.awaitProcess(":remote");
        assertThat(firstJvm).isNotEqualTo(ProcessHandle.current().pid());
        assertThat(first.uid()).isEqualTo(app.uid());

        first.crash();

        connection.events.expect("disconnected");
        assertThat(connection.awaitConnected().hostPid()).isNotEqualTo(firstJvm);
        process.awaitLine("asked to crash");
        assertThat(device.why()).contains(":remote) crashed");
    }
}
