package dev.binderemu.system.apps;

import static org.assertj.core.api.Assertions.assertThat;

import android.content.Context;
import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.RemoteException;
import dev.binderemu.framework.internal.IActivityManager;
import dev.binderemu.testkit.BinderDevice;
import dev.binderemu.testkit.BinderTest;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The published Shizuku libraries in a forked app, with this test in the place of Shizuku's server. */
@BinderTest
class ShizukuProviderTest {
    private static final String EXTRA = "moe.shizuku.privileged.api.intent.extra.BINDER";
    private static final String CLIENT = """
            <manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.client">
              <application>
                <provider android:name="rikka.shizuku.ShizukuProvider" android:authorities="${applicationId}.shizuku"
                    android:multiprocess="false" android:enabled="true" android:exported="true"
                    android:permission="android.permission.INTERACT_ACROSS_USERS_FULL"/>
              </application>
            </manifest>
            """;
    private static final String SERVER = """
            <manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.server">
              <uses-permission android:name="android.permission.INTERACT_ACROSS_USERS_FULL"/>
            </manifest>
            """;

    @Test
    void itsProviderReceivesABinderAndTheAppAttachesToIt(BinderDevice device, @TempDir Path folder) throws Exception {
        Context server =
                device.newAppFromText(SERVER).signingKey("platform").install().context();
        List<String> jars = new ArrayList<>();
        for (String library : List.of("aidl", "shared", "api", "provider")) {
            try (FileSystem aar = FileSystems.newFileSystem(Path.of("target/foreign", library + ".aar"))) {
                jars.add(Files.copy(aar.getPath("classes.jar"), folder.resolve(library + ".jar"))
                        .toString());
            }
        }
        int uid = IActivityManager.Stub.asInterface(device.process("root", 0).awaitService(IActivityManager.NAME))
                .install(
                        CLIENT.getBytes(StandardCharsets.UTF_8),
                        "AndroidManifest.xml",
                        String.join(File.pathSeparator, jars),
                        null,
                        "debug");
        Events attached = new Events();
        Binder service = new Binder() {
            @Override
            protected boolean onTransact(int code, Parcel data, Parcel reply, int flags) throws RemoteException {
                data.enforceInterface("moe.shizuku.server.IShizukuService");
                attached.add(data.readStrongBinder().getInterfaceDescriptor() + " of uid " + getCallingUid());
                reply.writeNoException();
                return true;
            }
        };

        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.resolve("provider.jar").toUri().toURL()})) {
            Class<?> container = loader.loadClass("moe.shizuku.api.BinderContainer");
            Bundle extras = new Bundle();
            extras.putParcelable(
                    EXTRA, (Parcelable) container.getConstructor(IBinder.class).newInstance(service));
            server.getContentResolver().call("test.client.shizuku", "sendBinder", null, extras);

            attached.expect("moe.shizuku.server.IShizukuApplication of uid " + uid);
            Bundle kept = server.getContentResolver().call("test.client.shizuku", "getBinder", null, new Bundle());
            kept.setClassLoader(loader);
            assertThat(container.getField("binder").get(kept.getParcelable(EXTRA, container)))
                    .isSameAs(service);
        }
    }
}
