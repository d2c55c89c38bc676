package dev.binderemu.system.apps;

import static org.assertj.core.api.Assertions.assertThat;

import android.content.Context;
import android.content.Intent;
import android.os.ParcelFileDescriptor;
import dev.binderemu.framework.internal.IActivityManager;
import dev.binderemu.testkit.AppSpec;
import dev.binderemu.testkit.BinderDevice;
import dev.binderemu.testkit.BinderTest;
import dev.binderemu.testkit.InstalledApp;
import dev.binderemu.testkit.SimulatedProcess;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.BeforeEach;

/** A device with one app, whose main process is the test's way in. */
@BinderTest
abstract class AppFixture {
    static final String PACKAGE = "dev.binderemu.system.apps";
    static final String MANIFEST = """
            <manifest xmlns:android="http://schemas.android.com/apk/res/android" package="dev.binderemu.system.apps">
              <permission android:name="test.SIGNED" android:protectionLevel="signature"/>
              <application>
                <service android:name=".RecordingService" android:process=":remote"/>
                <service android:name=".RecordingService$Local"/>
                <service android:name=".RecordingService$Worker" android:process=":remote"/>
                <service android:name=".RecordingService$Isolated" android:process=":sandbox" android:isolatedProcess="true"/>
                <service android:name=".RecordingService$Exported" android:process=":remote" android:exported="true">
                  <intent-filter><action android:name="test.FILTERED"/></intent-filter>
                </service>
                <service android:name=".RecordingService$Guarded" android:exported="true" android:permission="test.SIGNED"/>
                <service android:name=".RecordingService$Disabled" android:enabled="false"/>
                <service android:name=".Missing" android:process=":missing"/>
              </application>
            </manifest>
            """;

    BinderDevice device;
    InstalledApp app;
    Context context;
    Events service;

    AppSpec configure(AppSpec spec) {
        return spec;
    }

    @BeforeEach
    void install(BinderDevice started) {
        service = new Events();
        RecordingService.events = service;
        RecordingService.whenCreated = created -> {};
        device = started;
        device.appDelays().restart(Duration.ofMillis(5));
        app = configure(device.newAppFromText(MANIFEST)).install();
        context = app.context();
    }

    InstalledApp installOther(String name, String key) {
        return device.newAppFromText("""
                        <manifest xmlns:android="http://schemas.android.com/apk/res/android">
                          <uses-permission android:name="test.SIGNED"/>
                          <application/>
                        </manifest>
                        """).packageName(name).signingKey(key).install();
    }

    static Intent intent(Class<?> service) {
        return new Intent().setClassName(PACKAGE, service.getName());
    }

    static Intent remote(String action) {
        return intent(RecordingService.class).setAction(action);
    }

    RecordingConnection bind(Intent intent) {
        return bind(context, intent, Context.BIND_AUTO_CREATE);
    }

    static RecordingConnection bind(Context client, Intent intent, int flags) {
        RecordingConnection connection = new RecordingConnection();
        assertThat(client.bindService(intent, connection, flags)).isTrue();
        return connection;
    }

    /** Returns when the remote process has answered all that it was sent, by having it answer one more call. */
    void settle() {
        RecordingConnection barrier = bind(remote("null"));
        barrier.events.expect("nullBinding");
        service.expect("bind null");
        context.unbindService(barrier);
        service.expect("unbind null");
    }

    String dump() throws Exception {
        ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
        try (ParcelFileDescriptor end = pipe[1]) {
            root().awaitService(IActivityManager.NAME).dump(end.getFileDescriptor(), new String[] {"services"});
        }
        try (InputStream in = new ParcelFileDescriptor.AutoCloseInputStream(pipe[0])) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    SimulatedProcess root() {
        return device.process("root", 0);
    }

    static ConditionFactory eventually() {
        return Awaitility.await()
                .atMost(Duration.ofMinutes(1))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(10))
                .pollInSameThread();
    }

    void awaitWhy(String... parts) {
        eventually().untilAsserted(() -> assertThat(device.why()).contains(parts));
    }
}
