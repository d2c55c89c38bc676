package dev.binderemu.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import android.os.DeadObjectException;
import android.os.RemoteException;
import android.os.ServiceManager;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** What holds for a process however it was started. */
abstract class ProcessContract {
    static final Duration PATIENCE = Duration.ofSeconds(60);

    /** A process with this uid that has published a {@link Probe} under this name. */
    abstract DeviceProcess server(String name, int uid);

    abstract SimulatedProcess client(int uid);

    @Test
    void aServerIsCalledFrozenThawedAndKilled() throws Exception {
        DeviceProcess server = server("probe", 1041);
        SimulatedProcess client = client(10_123);
        IProbe probe = Probe.of(client.awaitService("probe"));
        assertThat(probe.ownUid()).isEqualTo(1041).isEqualTo(server.uid());
        assertThat(probe.callingUid()).isEqualTo(10_123);
        assertThat(probe.callingPid()).isEqualTo(client.pid()).isNotEqualTo(server.pid());

        server.freeze();
        assertThatThrownBy(probe::counted).isInstanceOf(RemoteException.class);
        probe.count();
        server.thaw();
        await().atMost(PATIENCE).until(() -> probe.counted() == 1);

        CountDownLatch died = new CountDownLatch(1);
        probe.asBinder().linkToDeath(died::countDown, 0);
        server.freeze();
        server.kill();
        assertThat(server.isAlive()).isFalse();
        assertThat(client.call(() -> ServiceManager.checkService("probe"))).isNull();
        assertThatThrownBy(probe::counted).isInstanceOf(DeadObjectException.class);
        assertThat(died.await(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();

        server.kill();
        assertThatThrownBy(server::freeze)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("ended");
    }
}
