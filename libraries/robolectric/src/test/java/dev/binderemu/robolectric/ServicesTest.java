package dev.binderemu.robolectric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.robolectric.Shadows.shadowOf;

import android.app.Application;
import android.app.Service;
import android.content.Context;
import android.content.Intent;
import android.net.Uri;
import android.os.Bundle;
import android.os.DeadObjectException;
import android.os.Handler;
import android.os.IBinder;
import android.os.Looper;
import android.os.Message;
import android.os.Messenger;
import android.os.Parcel;
import android.os.Process;
import android.os.ResultReceiver;
import dev.binderemu.robolectric.app.EchoService;
import dev.binderemu.robolectric.app.IProbe;
import dev.binderemu.robolectric.app.MainProcessService;
import dev.binderemu.robolectric.app.PlainServer;
import dev.binderemu.robolectric.app.Point;
import dev.binderemu.robolectric.app.ProbeService;
import dev.binderemu.robolectric.app.WorkService;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RuntimeEnvironment;

@RunWith(BinderTestRunner.class)
public class ServicesTest {
    private final Application app = RuntimeEnvironment.getApplication();
    private final RecordingConnection connection = new RecordingConnection();

    @Test
    public void oneIdleDeliversTheConnectionAndTheIntentArrivesWhole() throws Exception {
        Intent intent = new Intent("look", Uri.parse("probe://host/path"), app, ProbeService.class)
                .addCategory("kind")
                .putExtra("point", new Point(3, 4));

        assertThat(app.bindService(intent, connection, Context.BIND_AUTO_CREATE))
                .isTrue();
        assertThat(connection.events).isEmpty();
        shadowOf(Looper.getMainLooper()).idle();

        assertThat(connection.events).containsExactly("connected");
        assertThat(connection.probe.describe().getString("intent"))
                .isEqualTo("look probe://host/path {kind} Point[x=3, y=4]");
        app.unbindService(connection);
        assertThatThrownBy(() -> app.unbindService(connection)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    public void aServiceInTheMainProcessIsNoProxy() throws Exception {
        app.bindService(new Intent(app, MainProcessService.class), connection, Context.BIND_AUTO_CREATE);
        shadowOf(Looper.getMainLooper()).idle();

        assertThat(connection.probe).isInstanceOf(IProbe.Stub.class);
        assertThat(connection.probe.describe().getString("process")).isEqualTo(app.getPackageName());
    }

    @Test
    public void anUndeclaredServiceIsNotBound() {
        assertThat(app.bindService(new Intent(app, Service.class), connection, Context.BIND_AUTO_CREATE))
                .isFalse();
    }

    @Test
    public void aMessengerIsAnsweredOnTheMainLooper() throws Exception {
        CompletableFuture<List<Integer>> answer = new CompletableFuture<>();
        Message message = Message.obtain(null, 7, 21, 0);
        message.replyTo = new Messenger(new Handler(
                Looper.getMainLooper(), reply -> answer.complete(List.of(reply.what, reply.arg1, reply.arg2))));

        new Messenger(RobolectricDevice.bind(EchoService.class)).send(message);

        assertThat(RobolectricDevice.await(answer)).containsExactly(7, 42, Process.myUid());
    }

    @Test
    public void aStartedServiceReportsToAReceiverAndStopsItself() {
        List<Integer> results = new ArrayList<>();
        ResultReceiver receiver = new ResultReceiver(new Handler(Looper.getMainLooper())) {
            @Override
            protected void onReceiveResult(int code, Bundle data) {
                results.add(code);
            }
        };

        app.startService(new Intent(app, WorkService.class).putExtra("receiver", receiver));

        RobolectricDevice.await(() -> results.size() == 2);
        assertThat(results).containsExactly(WorkService.WORKED, WorkService.DESTROYED);
        assertThat(shadowOf(app).getNextStartedService().getComponent().getClassName())
                .isEqualTo(WorkService.class.getName());
    }

    @Test
    public void aKilledServiceComesBackWithItsFilesAndWithoutItsMemory() throws Exception {
        RobolectricDevice.device().appDelays().restart(Duration.ofMillis(1));
        app.bindService(new Intent(app, ProbeService.class), connection, Context.BIND_AUTO_CREATE);
        RobolectricDevice.await(() -> connection.probe != null);
        IProbe first = connection.probe;
        first.count();
        first.store("key", "kept");
        CompletableFuture<Boolean> died = new CompletableFuture<>();
        first.asBinder().linkToDeath(() -> died.complete(true), 0);

        RobolectricDevice.awaitProcess(":remote").kill();

        RobolectricDevice.await(died);
        assertThatThrownBy(first::count).isInstanceOf(DeadObjectException.class);
        RobolectricDevice.await(() -> connection.events.size() == 3);
        assertThat(connection.events).containsExactly("connected", "disconnected", "connected");
        assertThat(connection.probe.count()).isEqualTo(1);
        assertThat(connection.probe.load("key")).isEqualTo("kept");
    }

    @Test
    public void aServiceThatIsNotUnderRobolectricCanBeCalled() throws Exception {
        RobolectricDevice.device().fork(PlainServer.class);
        Bundle bundle = new Bundle();
        bundle.putString("name", "uid");
        Parcel data = Parcel.obtain();
        Parcel reply = Parcel.obtain();
        data.writeBundle(bundle);

        RobolectricDevice.awaitService("plain").transact(IBinder.FIRST_CALL_TRANSACTION, data, reply, 0);

        assertThat(reply.readString()).isEqualTo("uid " + Process.myUid());
    }

    @Test
    public void parcelsHaveAndroidsBytes() {
        Parcel parcel = Parcel.obtain();
        parcel.writeString("hi");
        parcel.writeLong(7);

        assertThat(parcel.marshall()).asHexString().isEqualTo("02000000" + "6800690000000000" + "0700000000000000");
    }
}
