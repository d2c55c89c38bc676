package dev.binderemu.system.apps;

import static org.assertj.core.api.Assertions.assertThat;

import android.app.Service;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class StartedServiceTest extends AppFixture {
    /** The binding keeps the order: once it is answered, so is the start before it. */
    private void startAndKill(int mode) {
        context.startService(remote("work").putExtra("mode", mode));
        service.expect("create", "start 1 work flags 0");
        settle();
        app.awaitProcess(":remote").kill();
    }

    @Test
    void startsAreNumberedAndStopSelfHonoursANewerOne() {
        context.startService(remote("a"));
        context.startService(remote("b"));
        service.expect("create", "start 1 a flags 0", "start 2 b flags 0");

        assertThat(RecordingService.latest.stopSelfResult(1)).isFalse();
        assertThat(RecordingService.latest.stopSelfResult(2)).isTrue();

        service.expect("destroy");
        assertThat(context.stopService(remote(null))).isFalse();
    }

    @Test
    void aStoppedServiceLivesWhileItIsBound() {
        RecordingConnection connection = bind(remote("a"));
        connection.awaitConnected();
        context.startService(remote("b"));
        context.stopService(remote(null));
        service.expect("create", "bind a", "start 1 b flags 0");
        settle();

        context.unbindService(connection);

        service.expect("unbind a", "destroy");
    }

    @Test
    void aStartThatIsStoppedBeforeItsProcessRunsIsStillDelivered() {
        context.startService(remote("a"));
        context.stopService(remote(null));

        service.expect("create", "start 1 a flags 0", "destroy");
    }

    @Test
    void aStickyServiceComesBackWithoutAnIntent() {
        startAndKill(Service.START_STICKY);

        service.expect("create", "start 2 no intent flags 0");
    }

    @Test
    void aRedeliveringServiceGetsItsIntentAgain() {
        startAndKill(Service.START_REDELIVER_INTENT);

        service.expect("create", "start 1 work flags " + Service.START_FLAG_REDELIVERY);
    }

    @Test
    void aServiceThatIsNotStickyStaysDown() {
        startAndKill(Service.START_NOT_STICKY);

        eventually().until(() -> dump().contains("(nothing)"));
        assertThat(service.pending()).isEmpty();
    }

    @Test
    void aStartThatCrashesIsTriedThreeTimes() {
        device.appDelays().crashRestart(Duration.ofMillis(1));
        context.startService(remote("bad").putExtra("throw", true));

        String retry = "start 1 bad flags " + Service.START_FLAG_RETRY;
        service.expect("create", "start 1 bad flags 0", "create", retry, "create", retry);
        eventually().until(() -> dump().contains("(nothing)"));
        assertThat(device.why()).contains("Unable to start service", "bad start");
    }

    @Test
    void anIntentServiceWorksOffTheMainThreadAndStopsItself() {
        context.startService(intent(RecordingService.Worker.class).setAction("job"));

        service.expect("job on IntentService[work]", "destroy");
    }

    @Test
    void aForegroundStartThatIsStoppedWithoutStartForegroundCrashes() {
        context.startForegroundService(remote("a"));
        service.expect("create", "start 1 a flags 0");

        context.stopService(remote(null));

        awaitWhy("did not then call Service.startForeground()");
    }
}
