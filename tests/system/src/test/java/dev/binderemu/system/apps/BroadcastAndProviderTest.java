package dev.binderemu.system.apps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.app.Application;
import android.content.AttributionSource;
import android.content.BroadcastReceiver;
import android.content.ContentProvider;
import android.content.ContentProviderClient;
import android.content.ContentResolver;
import android.content.ContentValues;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.database.Cursor;
import android.net.Uri;
import android.os.Binder;
import android.os.Bundle;
import android.os.DeadObjectException;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;
import dev.binderemu.testkit.DeviceProcess;
import dev.binderemu.testkit.InstalledApp;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BroadcastAndProviderTest extends AppFixture {
    private static final Uri FILE = Uri.parse("content://open/file");

    public static final class Appender extends BroadcastReceiver {
        @Override
        public void onReceive(Context context, Intent intent) {
            setResultData(getResultData() + " " + Application.getProcessName());
        }
    }

    public static class Echo extends ContentProvider {
        @Override
        public boolean onCreate() {
            return true;
        }

        @Override
        public Bundle call(String method, String arg, Bundle extras) {
            extras.putString(
                    "who",
                    getCallingPackage() + " "
                            + AttributionSource.myAttributionSource().getPackageName());
            return extras;
        }

        @Override
        public ParcelFileDescriptor openFile(Uri uri, String mode) throws FileNotFoundException {
            if (!uri.equals(FILE)) {
                return super.openFile(uri, mode);
            }
            return openPipeHelper(uri, "text/plain", null, 7, (pipe, unused, type, options, value) -> {
                try (var out = new ParcelFileDescriptor.AutoCloseOutputStream(pipe)) {
                    out.write(value);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        }

        @Override
        public String getType(Uri uri) {
            return "text/plain";
        }

        @Override
        public Cursor query(Uri uri, String[] columns, String where, String[] args, String order) {
            return null;
        }

        @Override
        public Uri insert(Uri uri, ContentValues values) {
            return null;
        }

        @Override
        public int delete(Uri uri, String where, String[] args) {
            return 0;
        }

        @Override
        public int update(Uri uri, ContentValues values, String where, String[] args) {
            return 0;
        }
    }

    public static final class Closed extends Echo {}

    private InstalledApp host;

    @BeforeEach
    void installHost() {
        host = device.newAppFromText(
                        """
                <manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.host">
                  <application>
                    <receiver android:name="%s" android:process=":r" android:exported="true">
                      <intent-filter><action android:name="test.GO"/></intent-filter>
                    </receiver>
                    <provider android:name="%s" android:authorities="open" android:exported="true" android:writePermission="test.SIGNED"/>
                    <provider android:name="%s" android:authorities="closed"/>
                  </application>
                </manifest>
                """.formatted(Appender.class.getName(), Echo.class.getName(), Closed.class.getName()))
                .install();
    }

    @Test
    void onlyAnExplicitBroadcastReachesAManifestsReceiver() {
        Events results = new Events();
        BroadcastReceiver last = new BroadcastReceiver() {
            @Override
            public void onReceive(Context context, Intent intent) {
                results.add(getResultData());
            }
        };
        context.sendOrderedBroadcast(new Intent("test.GO").setPackage("test.host"), null, last, null, 0, "via", null);
        results.expect("via test.host:r");
        context.sendOrderedBroadcast(new Intent("test.GO"), null, last, null, 0, "via", null);
        results.expect("via");
        awaitWhy("Background execution not allowed");

        assertThatThrownBy(() -> context.registerReceiver(last, new IntentFilter("test.OWN")))
                .hasMessageContaining("RECEIVER_EXPORTED");
        context.registerReceiver(last, new IntentFilter("test.OWN"), Context.RECEIVER_NOT_EXPORTED);
        context.sendOrderedBroadcast(new Intent("test.OWN"), null, null, null, 0, "own", null);
        results.expect("own");
    }

    @Test
    void aProviderIsStartedForACallAndGuardsItsFiles() throws IOException {
        ContentResolver resolver = context.getContentResolver();
        Binder binder = new Binder();
        Bundle extras = new Bundle();
        extras.putBinder("binder", binder);
        Bundle reply = resolver.call(FILE, "echo", null, extras);
        assertThat(reply.getString("who")).isEqualTo(PACKAGE + " test.host");
        assertThat(reply.getBinder("binder").pingBinder()).isTrue();
        assertThat(resolver.getType(FILE)).isEqualTo("text/plain");
        try (InputStream in = resolver.openInputStream(FILE)) {
            assertThat(in.readAllBytes()).containsExactly(7);
        }
        assertThatThrownBy(() -> resolver.openInputStream(Uri.parse("content://open/none")))
                .isInstanceOf(FileNotFoundException.class);
        assertThatThrownBy(() -> resolver.openOutputStream(FILE)).hasMessageContaining("requires test.SIGNED");
        assertThatThrownBy(() -> resolver.call("closed", "echo", null, extras)).hasMessageContaining("not exported");
    }

    @Test
    void aProvidersDeathSparesAnUnstableClientAndKillsAStableOne() throws RemoteException {
        ContentResolver resolver = context.getContentResolver();
        DeviceProcess client = app.awaitProcess(PACKAGE);
        try (ContentProviderClient unstable = resolver.acquireUnstableContentProviderClient("open")) {
            host.awaitProcess("test.host").kill();
            assertThatThrownBy(() -> unstable.call("echo", null, new Bundle())).isInstanceOf(DeadObjectException.class);
        }
        assertThat(resolver.acquireContentProviderClient("open")
                        .call("echo", null, new Bundle())
                        .getString("who"))
                .isNotNull();
        assertThat(client.isAlive()).isTrue();

        host.awaitProcess("test.host").kill();

        eventually().until(() -> !client.isAlive());
        assertThat(device.why()).contains("it depends on the provider");
    }
}
