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
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;

class BoundServiceTest extends AppFixture {
    @Test
    void aRemoteServiceRunsInAProcessOfItsOwnWithItsAppsUid() throws RemoteException {
        RecordingConnection connection = bind(remote("a"));
        IProcessProbe probe = connection.awaitConnected();

        assertThat(connection.thread).isSameAs(context.getMainLooper().getThread());
        assertThat(probe.pid())
                .isEqualTo(app.awaitProcess(":remote").pid())
                .isNotEqualTo(app.awaitProcess(PACKAGE).pid());
        assertThat(List.of(probe.uid(), probe.callingUid())).containsOnly(app.uid());
        device.calls().service(RecordingService.class.getName()).assertCount(3);
        context.unbindService(connection);
        service.expect("create", "bind a", "unbind a", "destroy");
        assertThat(connection.events.pending()).isEmpty();
    }

    @Test
    void aServiceOfTheSameProcessIsHandedOverAsItIs() {
        RecordingConnection connection = bind(intent(RecordingService.Local.class));
        connection.awaitConnected();

        assertThat(connection.binder).isInstanceOf(IProcessProbe.Stub.class);
    }

    @Test
    void onBindRunsOnceForEachIntentThatDiffersByFilter() {
        RecordingConnection one = bind(remote("a").putExtra("n", 1));
        RecordingConnection same = bind(remote("a").putExtra("n", 2));
        RecordingConnection other = bind(remote("b"));
        List.of(one, same, other).forEach(RecordingConnection::awaitConnected);

        assertThat(one.binder).isSameAs(same.binder).isNotSameAs(other.binder);
        context.unbindService(one);
        context.unbindService(other);
        context.unbindService(same);
        service.expect("create", "bind a", "bind b", "unbind b", "unbind a", "destroy");
    }

    @Test
    void aNullResultIsKeptToo() {
        bind(remote("null")).events.expect("nullBinding");
        bind(remote("null")).events.expect("nullBinding");

        assertThat(service.pending()).containsExactly("create", "bind null");
        assertThat(device.why()).contains("onBind returned null");
    }

    @Test
    void aLaterClientGetsTheKeptBinderAndOnRebindRunsOnlyIfItWasAskedFor() {
        context.startService(remote("keep"));
        service.expect("create", "start 1 keep flags 0");
        for (String action : List.of("a", "rebind")) {
            RecordingConnection first = bind(remote(action));
            first.awaitConnected();
            context.unbindService(first);
            RecordingConnection second = bind(remote(action));
            second.awaitConnected();
            assertThat(second.binder).isSameAs(first.binder);
            service.expect("bind " + action, "unbind " + action);
            if (action.equals("rebind")) {
                service.expect("rebind");
            }
            context.unbindService(second);
        }
        service.expect("unbind rebind");
    }

    @Test
    void bindingWithoutAutoCreateWaitsAndIsToldWhenTheServiceIsBroughtDown() {
        RecordingConnection waiting = bind(context, remote("a"), 0);
        assertThat(device.why()).contains("is not connected", "without BIND_AUTO_CREATE");
        assertThat(app.isRunning(":remote")).isFalse();

        context.startService(remote("go"));
        waiting.awaitConnected();
        assertThat(context.stopService(remote(null))).isTrue();

        waiting.events.expect("disconnected", "bindingDied");
        service.expect("create", "bind a", "start 1 go flags 0", "unbind a", "destroy");
        context.unbindService(waiting);
    }

    @Test
    void callbacksGoToTheGivenExecutorAndAreDroppedAfterUnbind() throws InterruptedException {
        BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();
        RecordingConnection connection = new RecordingConnection();
        context.bindService(remote("a"), Context.BIND_AUTO_CREATE, tasks::add, connection);
        Runnable callback = tasks.take();

        context.unbindService(connection);
        callback.run();

        assertThat(connection.events.pending()).isEmpty();
    }

    @Test
    void aClientsDeathUnbinds() {
        InstalledApp client = installOther("test.client", "other");
        bind(client.context(), intent(RecordingService.Exported.class).setAction("a"), Context.BIND_AUTO_CREATE)
                .awaitConnected();

        client.awaitProcess("test.client").kill();

        service.expect("create", "bind a", "unbind a", "destroy");
    }

    @Test
    void aDestroyedContextsConnectionsAreReportedAndUnbound() throws RemoteException {
        RecordingConnection connection = bind(remote("a"));
        connection.awaitConnected().bindTo(RecordingService.Local.class.getName());
        service.expect("create", "bind a", "create", "bind null");

        context.unbindService(connection);

        service.expect("unbind a", "destroy", "unbind null", "destroy");
        awaitWhy("RecordingService has leaked ServiceConnection", "Probe.bindTo");
    }

    @Test
    void anUnbindThatOnDestroyPostsIsNoLeak() {
        RecordingConnection outer = bind(intent(RecordingService.Local.class));
        outer.awaitConnected();
        RecordingService owner = (RecordingService) RecordingService.latest;
        RecordingConnection inner = bind(owner, remote("a"), Context.BIND_AUTO_CREATE);
        inner.awaitConnected();
        owner.whenDestroyed = () -> owner.getMainExecutor().execute(() -> {
            owner.unbindService(inner);
            inner.events.add("unbound");
        });

        context.unbindService(outer);

        inner.events.expect("unbound");
        assertThat(device.why()).doesNotContain("leaked");
    }

    @Test
    void anUnknownOrDisabledServiceReturnsFalseAndWhySaysSo() {
        RecordingConnection connection = new RecordingConnection();

        assertThat(context.bindService(intent(String.class), connection, Context.BIND_AUTO_CREATE))
                .isFalse();
        assertThat(context.bindService(intent(RecordingService.Disabled.class), connection, Context.BIND_AUTO_CREATE))
                .isFalse();
        assertThat(context.startService(intent(String.class))).isNull();

        context.unbindService(connection);
        assertThat(device.why()).contains("could not bind to", "java.lang.String", "disabled");
    }

    @Test
    void anImplicitIntentOrASecondUnbindThrows() {
        RecordingConnection connection = bind(new Intent("test.FILTERED").setPackage(PACKAGE));
        connection.awaitConnected();
        context.unbindService(connection);

        assertThatThrownBy(() -> context.unbindService(connection))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith("Service not registered");
        assertThatThrownBy(() -> bind(new Intent("test.FILTERED")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith("Service Intent must be explicit");
    }

    @Test
    void anIsolatedServiceHasAUidOfItsOwnAndItsProcessEndsWithIt() throws RemoteException {
        RecordingConnection connection =
                bind(intent(RecordingService.Isolated.class).setAction("a"));
        IProcessProbe probe = connection.awaitConnected();
        DeviceProcess sandbox = app.awaitProcess(":sandbox");

        assertThat(probe.uid()).isBetween(99_000, 99_999);
        assertThat(probe.bindTo(RecordingService.class.getName()))
                .isEqualTo("Isolated process not allowed to call bindService");
        RecordingConnection instance = new RecordingConnection();
        context.bindIsolatedService(
                intent(RecordingService.Isolated.class).setAction("a"),
                Context.BIND_AUTO_CREATE,
                "two",
                Runnable::run,
                instance);
        assertThat(instance.awaitConnected().uid()).isNotEqualTo(probe.uid());

        context.unbindService(connection);
        eventually().until(() -> !sandbox.isAlive());
    }

    @Test
    void anIdleProcessIsKeptForAWhile() throws RemoteException {
        RecordingConnection first = bind(remote("a"));
        int pid = first.awaitConnected().pid();
        context.unbindService(first);
        service.expect("create", "bind a", "unbind a", "destroy");
        RecordingConnection second = bind(remote("a"));
        assertThat(second.awaitConnected().pid()).isEqualTo(pid);

        device.appDelays().idleProcess(Duration.ofMillis(1));
        context.unbindService(second);

        eventually().until(() -> !app.isRunning(":remote"));
    }

    @Test
    void dumpsysShowsServicesAndTheirClients() throws Exception {
        int pid = bind(remote("a")).awaitConnected().pid();

        assertThat(dump())
                .contains(
                        "* ServiceRecord{u0 " + PACKAGE + "/.RecordingService}",
                        pid + ":" + PACKAGE + ":remote",
                        "ConnectionRecord{CR ");
    }
}
