package dev.binderemu.examples.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.ServiceConnection;
import android.os.DeadObjectException;
import android.os.IBinder;
import dev.binderemu.testkit.BinderDevice;
import dev.binderemu.testkit.BinderTest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;

@BinderTest
class CounterServiceTest implements ServiceConnection {
    private final BlockingQueue<ICounter> connected = new LinkedBlockingQueue<>();

    @Override
    public void onServiceConnected(ComponentName name, IBinder binder) {
        connected.add(ICounter.Stub.asInterface(binder));
    }

    @Override
    public void onServiceDisconnected(ComponentName name) {}

    @Test
    void theCounterComesBackAfterACrashAndStartsOver(BinderDevice device) throws Exception {
        device.appDelays().restart(Duration.ofMillis(10));
        Context context =
                device.install(Path.of("src/main/AndroidManifest.xml")).context();
        context.bindService(new Intent(context, CounterService.class), this, Context.BIND_AUTO_CREATE);
        ICounter first = connected.take();
        assertThat(first.next()).isEqualTo(1);
        assertThat(first.next()).isEqualTo(2);

        first.crash();
        ICounter second = connected.take();

        assertThatThrownBy(first::next).isInstanceOf(DeadObjectException.class);
        assertThat(second.next()).isEqualTo(1);
        assertThat(device.why()).contains(":remote) crashed", "a bug");
    }
}
