package dev.binderemu.system.apps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.content.Context;
import android.content.Intent;
import android.os.RemoteException;
import dev.binderemu.testkit.DeviceProcess;
import dev.binderemu.testkit.InstalledApp;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class ProcessDeathTest extends AppFixture {
    @Test
    void aCrashKeepsTheConnectionAndForgetsTheBinder() throws RemoteException {
        RecordingConnection connection = bind(remote("a"));
        IProcessProbe first = connection.awaitConnected();
        int pid = first.pid();

        first.crash();

        connection.events.expect("disconnected");
        assertThat(connection.awaitConnected().pid()).isNotEqualTo(pid);
        service.expect("create", "bind a", "create", "bind a");
        assertThat(device.why()).contains("crashed: java.lang.IllegalStateException: asked to crash");
    }

    @Test
    void aSecondCrashWaitsMuchLongerAndWhySaysSo() throws RemoteException {
        RecordingConnection connection = bind(remote("a"));
        for (int crash = 0; crash < 2; crash++) {
            connection.awaitConnected().crash();
            connection.events.expect("disconnected");
        }

        eventually()
                .untilAsserted(() -> assertThat(device.why())
                        .containsPattern("crashed 2 times. It will be restarted in 1[78]\\d{5} ms"));
    }

    @Test
    void aServiceIsGivenUpAtItsSixteenthCrash() {
        device.appDelays().restart(Duration.ofMillis(1)).crashRestart(Duration.ofMillis(1));
        RecordingService.whenCreated = created -> {
            throw new IllegalStateException("bad create");
        };

        bind(remote("a")).events.expect("bindingDied");

        assertThat(service.pending()).hasSize(16).containsOnly("create");
        assertThat(device.why()).contains("crashed 16 times, and was given up");
    }

    @Test
    void anUnbindDuringTheWaitCancelsTheRestart() throws Exception {
        device.appDelays().restart(Duration.ofMinutes(1));
        RecordingConnection connection = bind(remote("a"));
        connection.awaitConnected();
        app.awaitProcess(":remote").kill();
        awaitWhy("will be restarted");

        context.unbindService(connection);

        assertThat(dump()).contains("(nothing)");
    }

    @Test
    void aNewBindDoesNotWaitForTheRestart() {
        device.appDelays().restart(Duration.ofHours(1));
        RecordingConnection connection = bind(remote("a"));
        connection.awaitConnected();
        app.awaitProcess(":remote").kill();
        awaitWhy("will be restarted");

        bind(remote("a")).awaitConnected();

        connection.events.expect("disconnected", "connected");
    }

    @Test
    void aProcessThatNobodyWantsByTheTimeItStartsIsNotLeftBehind() {
        device.appDelays().idleProcess(Duration.ofMillis(1));
        for (int round = 0; round < 30; round++) {
            context.unbindService(bind(remote("a")));
        }
        RecordingConnection last = bind(remote("a"));
        last.awaitConnected();
        context.unbindService(last);

        List<String> expected = List.of("manager", "system_server", "main process");
        eventually()
                .until(() -> device.debugfs("state")
                                .lines()
                                .filter(line -> line.startsWith("proc "))
                                .count()
                        == expected.size());
    }

    @Test
    void theManagerStillHearsOfADeathAfterACollection() {
        RecordingConnection connection = bind(remote("a"));
        connection.awaitConnected();
        System.gc();

        app.awaitProcess(":remote").kill();

        connection.events.expect("disconnected", "connected");
    }

    @Test
    void aForceStopBringsTheServiceDownForGood() {
        Context client = installOther("test.client", "other").context();
        RecordingConnection connection =
                bind(client, intent(RecordingService.Exported.class).setAction("a"), Context.BIND_AUTO_CREATE);
        connection.awaitConnected();

        app.forceStop();

        assertThat(List.of(app.isRunning(":remote"), app.isRunning(PACKAGE))).containsOnly(false);
        connection.events.expect("disconnected", "bindingDied");
        assertThat(app.context()).isNotSameAs(context);
    }

    @Test
    void aMissingClassIsExplained() {
        bind(new Intent().setClassName(PACKAGE, PACKAGE + ".Missing"));

        awaitWhy("Unable to instantiate service " + PACKAGE + ".Missing", "ClassNotFoundException", "is not connected");
    }

    @Test
    void aCallbackThatDoesNotReturnIsAnAnrWithTheStackAndAKill() {
        device.appDelays().restart(Duration.ofHours(1)).notResponding(Duration.ofMillis(500));
        CompletableFuture<Void> released = new CompletableFuture<>();
        RecordingService.whenCreated = created -> released.join();
        try {
            bind(remote("a"));

            awaitWhy("ANR in process", "RecordingService.onCreate did not return", "CompletableFuture.join");
            eventually().until(() -> !app.isRunning(":remote"));
        } finally {
            released.complete(null);
        }
    }

    @Test
    void aMainThreadThatIsStuckElsewhereIsReportedAndLives() {
        device.appDelays().notResponding(Duration.ofMillis(100));
        InstalledApp other = installOther("test.stuck", "other");
        CompletableFuture<Void> released = new CompletableFuture<>();
        other.context().getMainExecutor().execute(released::join);
        try {
            awaitWhy("(test.stuck): its main thread has taken no new work");
            assertThat(other.isRunning("test.stuck")).isTrue();
        } finally {
            released.complete(null);
        }
    }

    @Test
    void anAppThatGivesTheSystemTooManyBindersIsKilled() {
        DeviceProcess main = app.awaitProcess(PACKAGE);

        assertThatThrownBy(() -> {
                    while (main.isAlive()) {
                        bind(context, remote("a"), 0);
                    }
                    bind(remote("a"));
                })
                .isInstanceOf(RuntimeException.class);

        assertThat(device.why()).contains("more than 6000 of its uid's binders");
    }

    @Test
    void theManagerKeepsItsPackagesThroughARestartOfTheDriver() {
        DeviceProcess main = app.awaitProcess(PACKAGE);

        device.restartDriver("binder");

        eventually().until(() -> !main.isAlive());
        bind(app.context(), remote("a"), Context.BIND_AUTO_CREATE).awaitConnected();
    }
}
