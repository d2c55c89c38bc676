package dev.binderemu.docker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.app.Service;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.os.DeadObjectException;
import android.os.IBinder;
import android.os.RemoteException;
import dev.binderemu.runtime.DeviceUnavailableException;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.testkit.BinderContainer;
import dev.binderemu.testkit.Calls;
import dev.binderemu.testkit.Fault;
import dev.binderemu.testkit.ForkedProcess;
import dev.binderemu.testkit.InjectedFault;
import dev.binderemu.testkit.InstalledApp;
import dev.binderemu.testkit.SimulatedProcess;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.testcontainers.service.connection.ServiceConnection;
import org.springframework.test.annotation.DirtiesContext;

/** A device in one container, from an image built with PREBUILT=1. */
@ExtendWith({Engine.class, PrebuiltImage.class})
@SpringBootTest(classes = HostApplication.class)
@DirtiesContext
class BinderContainerIT {
    @ServiceConnection
    static final BinderContainer DEVICE = new BinderContainer(PrebuiltImage.NAME);

    @BeforeAll
    static void start() {
        DEVICE.start();
    }

    @AfterAll
    static void stop() {
        DEVICE.stop();
    }

    @Test
    void theApplicationCallsAnAppThatWasForkedFromTheTestsClasses(@Autowired HostApplication.Client client)
            throws Exception {
        ForkedProcess app = DEVICE.newProcess("who").uid(1041).fork(IdentityService.class, "in-container");

        assertThat(app.awaitLine("serving")).isEqualTo("serving in-container");
        assertThat(client.inContainer().ownUid()).isEqualTo(1041);
        assertThat(client.inContainer().sees("/opt/binder/bin/binder")).isTrue();
    }

    @Test
    void aProcessOfTheTestCallsTheApplication() throws Exception {
        SimulatedProcess caller = DEVICE.process("caller", 10_123);

        assertThat(IWho.Stub.asInterface(caller.awaitService("on-host")).callingUid())
                .isEqualTo(10_123);
    }

    @Test
    void anAppInTheContainerIsFrozenThawedAndKilled() throws Exception {
        ForkedProcess app = DEVICE.fork(IdentityService.class, "victim");
        IWho who = IWho.Stub.asInterface(app.awaitService("victim"));
        CountDownLatch died = new CountDownLatch(1);
        who.asBinder().linkToDeath(died::countDown, 0);

        app.freeze();
        assertThatThrownBy(who::ownUid).isInstanceOf(RemoteException.class);
        app.thaw();
        assertThat(who.ownUid()).isEqualTo(app.uid());

        app.kill();
        app.kill();
        assertThat(died.await(1, TimeUnit.MINUTES)).isTrue();
        assertThatThrownBy(who::ownUid).isInstanceOf(DeadObjectException.class);
        assertThat(app.awaitExit()).isEqualTo(137);
    }

    @Test
    void aFaultIsInjectedCountedAndExplained() throws Exception {
        IWho who = IWho.Stub.asInterface(DEVICE.process("caller").awaitService("on-host"));
        who.ownUid();
        Calls calls = DEVICE.calls().fromNowOn();
        try (InjectedFault fault = DEVICE.inject(Fault.fail(Fault.As.NO_SPACE).service("on-host"))) {
            assertThatThrownBy(who::ownUid).isInstanceOf(RemoteException.class);
            assertThat(fault.hits()).isEqualTo(1);
        }
        who.ownUid();

        calls.service("on-host").method("ownUid").assertCount(2);
        calls.failed().assertCount(1);
        assertThat(DEVICE.why()).contains("injected fault");
        assertThatThrownBy(() -> calls.service("onhost").assertCount(0))
                .hasMessageContaining("Did you mean 'on-host'?");
    }

    public static class WhoService extends Service {
        @Override
        public IBinder onBind(Intent intent) {
            return new IdentityService();
        }
    }

    @Test
    void anInstalledAppsServiceRunsInTheContainer() throws Exception {
        InstalledApp app = DEVICE.newAppFromText("""
                <manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example">
                  <application><service android:name="%s" android:process=":remote" /></application>
                </manifest>""".formatted(WhoService.class.getName()))
                .forked()
                .install();
        CompletableFuture<IBinder> bound = new CompletableFuture<>();
        var connection = new android.content.ServiceConnection() {
            @Override
            public void onServiceConnected(ComponentName name, IBinder service) {
                bound.complete(service);
            }

            @Override
            public void onServiceDisconnected(ComponentName name) {}
        };
        app.context().bindService(new Intent(app.context(), WhoService.class), connection, Context.BIND_AUTO_CREATE);
        IWho who = IWho.Stub.asInterface(bound.get(1, TimeUnit.MINUTES));

        assertThat(who.ownUid()).isEqualTo(app.uid());
        assertThat(who.sees("/opt/binder/bin/binder")).isTrue();
        DEVICE.calls().service(WhoService.class.getName()).assertCount(2);
        app.forceStop();
        assertThat(app.isRunning(":remote")).isFalse();
    }

    @Test
    void anImageThatWasNotBuiltIsReportedAtOnce() {
        try (BinderContainer absent = new BinderContainer("binder-emulator:absent")) {
            assertThatThrownBy(absent::start).hasStackTraceContaining("docker build --tag binder-emulator:absent .");
        }
    }

    @Test
    void itsPortsLetNoGuestIn() {
        ProcessState.Builder builder = ProcessState.builder();
        DEVICE.getEndpoints().forEach(builder::endpoint);

        try (ProcessState guest = builder.build()) {
            assertThatThrownBy(guest.context()::open)
                    .isInstanceOf(DeviceUnavailableException.class)
                    .hasMessageContaining("no guests");
        }
    }
}
