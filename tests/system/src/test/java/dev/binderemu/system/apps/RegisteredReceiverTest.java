package dev.binderemu.system.apps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import dev.binderemu.testkit.InstalledApp;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

class RegisteredReceiverTest extends AppFixture {
    private static final String ACTION = "test.NEWS";

    private final Events heard = new Events();

    private static BroadcastReceiver receiver(BiConsumer<BroadcastReceiver, Intent> body) {
        return new BroadcastReceiver() {
            @Override
            public void onReceive(Context context, Intent intent) {
                body.accept(this, intent);
            }
        };
    }

    private static void register(Context owner, int priority, BiConsumer<BroadcastReceiver, Intent> body) {
        IntentFilter filter = new IntentFilter(ACTION);
        filter.setPriority(priority);
        owner.registerReceiver(receiver(body), filter, Context.RECEIVER_EXPORTED);
    }

    private void sendOrdered(Context sender, String permission) {
        BroadcastReceiver last = receiver((self, intent) -> heard.add("result " + self.getResultData()));
        sender.sendOrderedBroadcast(new Intent(ACTION), permission, last, null, 0, "sent", null);
    }

    @Test
    void aBinderInTheExtrasReachesAnotherApp() {
        register(installOther("test.other", "other").context(), 0, (self, intent) -> {
            IBinder token = intent.getExtras().getBinder("token");
            heard.add(token.getClass().getSimpleName() + " " + token.pingBinder());
        });
        Bundle extras = new Bundle();
        extras.putBinder("token", new Binder());

        context.sendBroadcast(new Intent(ACTION).putExtras(extras));

        heard.expect("BinderProxy true");
    }

    @Test
    void anOrderedBroadcastGoesByPriorityUntilItIsAborted() {
        register(context, 1, (self, intent) -> heard.add("low"));
        register(context, 9, (self, intent) -> self.setResultData(self.getResultData() + " high"));
        register(context, 5, (self, intent) -> {
            self.setResultData(self.getResultData() + " middle");
            self.abortBroadcast();
        });

        sendOrdered(context, null);

        heard.expect("result sent high middle");
    }

    @Test
    void theNextReceiverWaitsForAPendingResult() {
        CompletableFuture<BroadcastReceiver.PendingResult> pending = new CompletableFuture<>();
        register(context, 9, (self, intent) -> pending.complete(self.goAsync()));
        sendOrdered(context, null);

        pending.join().setResultData("late");
        pending.join().finish();

        heard.expect("result late");
    }

    @Test
    void aReceiverThatNeverFinishesIsAnAnrAndTheBroadcastGoesOn() {
        InstalledApp slow = installOther("test.slow", "other");
        register(slow.context(), 9, (self, intent) -> self.goAsync());
        device.appDelays().notResponding(Duration.ofMillis(300));

        sendOrdered(context, null);

        heard.expect("result sent");
        assertThat(device.why()).contains("ANR in process", "goAsync");
    }

    @Test
    void permissionsAndExportHoldInBothDirections() {
        Context stranger = installOther("test.stranger", "other").context();
        register(stranger, 0, (self, intent) -> self.setResultData("the stranger's"));
        sendOrdered(context, "test.SIGNED");
        heard.expect("result sent");

        IntentFilter filter = new IntentFilter(ACTION);
        context.registerReceiver(
                receiver((self, intent) -> heard.add("guarded")),
                filter,
                "test.SIGNED",
                null,
                Context.RECEIVER_EXPORTED);
        context.registerReceiver(
                receiver((self, intent) -> heard.add("private")), filter, Context.RECEIVER_NOT_EXPORTED);
        sendOrdered(stranger, null);

        heard.expect("result the stranger's");
        assertThat(device.why())
                .contains("The sender requires the permission", "needs its senders to hold", "is not exported");
    }

    @Test
    void anAppMayNotSendTheSystemsBroadcasts() {
        assertThatThrownBy(() -> context.sendBroadcast(new Intent(Intent.ACTION_BOOT_COMPLETED)))
                .isInstanceOf(SecurityException.class);
    }

    @Test
    void aReceiverThatOutlivesItsServiceIsALeak() {
        RecordingService.whenCreated = created -> register(created, 0, (self, intent) -> self.setResultData("leaked"));
        RecordingConnection connection = bind(remote("a"));
        connection.awaitConnected();

        context.unbindService(connection);

        awaitWhy("has leaked IntentReceiver");
    }
}
