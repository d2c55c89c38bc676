package dev.binderemu.system.apps;

import static android.content.pm.PackageManager.CERT_INPUT_SHA256;
import static android.content.pm.PackageManager.COMPONENT_ENABLED_STATE_ENABLED;
import static android.content.pm.PackageManager.GET_META_DATA;
import static android.content.pm.PackageManager.GET_PERMISSIONS;
import static android.content.pm.PackageManager.GET_SERVICES;
import static android.content.pm.PackageManager.GET_SIGNING_CERTIFICATES;
import static android.content.pm.PackageManager.MATCH_DISABLED_COMPONENTS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.PackageInfo;
import android.content.pm.PackageManager;
import android.content.pm.PackageManager.NameNotFoundException;
import dev.binderemu.activity.internal.pm.InstallRequest;
import dev.binderemu.activity.internal.pm.PackageManagerService;
import dev.binderemu.activity.internal.pm.PackageRegistry;
import dev.binderemu.framework.internal.AppPackageManager;
import dev.binderemu.framework.internal.IPackageManager;
import dev.binderemu.testkit.BinderDevice;
import dev.binderemu.testkit.BinderTest;
import dev.binderemu.testkit.SimulatedProcess;
import java.security.MessageDigest;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An app's PackageManager, with the registry in another process. */
@BinderTest
class PackageManagerTest {
    private static final String MANIFEST = """
            <manifest xmlns:android="http://schemas.android.com/apk/res/android" android:versionCode="7">
              <permission android:name="${applicationId}.USE" android:protectionLevel="signature"/>
              <uses-permission android:name="com.a.USE"/>
              <application>
                <service android:name=".On">
                  <intent-filter><action android:name="go"/></intent-filter>
                  <meta-data android:name="version" android:value="3"/>
                </service>
                <service android:name=".Off" android:enabled="false"/>
                <receiver android:name=".R"><intent-filter><action android:name="go"/></intent-filter></receiver>
                <provider android:name=".P" android:authorities="${applicationId}.p"/>
              </application>
            </manifest>""";
    private static final int A = 10_100;
    private static final int B = 10_101;
    private static final int STRANGER = 10_102;

    private SimulatedProcess app;
    private PackageManager packages;

    @BeforeEach
    void install(BinderDevice device) {
        PackageRegistry registry = new PackageRegistry(new AtomicInteger(A)::getAndIncrement);
        for (String name : new String[] {"com.a", "com.b", "org.stranger"}) {
            registry.install(new InstallRequest(MANIFEST.getBytes(UTF_8), "M.xml", "", name, name.substring(0, 3)));
        }
        device.process("system", 1000).publish("package", new PackageManagerService(registry));
        app = device.process("com.a", A);
        packages = new AppPackageManager(IPackageManager.Stub.asInterface(app.awaitService("package")), "com.a");
    }

    @Test
    void checksACallerByItsUidAndSignature() throws Exception {
        app.run(() -> {
            PackageInfo info = packages.getPackageInfo("com.b", GET_SIGNING_CERTIFICATES);
            byte[] digest = MessageDigest.getInstance("SHA-256")
                    .digest(info.signingInfo.getSigningCertificateHistory()[0].toByteArray());

            assertThat(packages.getPackagesForUid(B)).containsExactly("com.b");
            assertThat(packages.getPackagesForUid(19_000)).isNull();
            assertThat(packages.getNameForUid(B)).isEqualTo("com.b");
            assertThat(packages.getPackageUid("com.b", 0)).isEqualTo(B);
            assertThat(packages.hasSigningCertificate(A, digest, CERT_INPUT_SHA256))
                    .isTrue();
            assertThat(packages.hasSigningCertificate("org.stranger", digest, CERT_INPUT_SHA256))
                    .isFalse();
            assertThat(packages.checkSignatures(A, B)).isEqualTo(PackageManager.SIGNATURE_MATCH);
            assertThat(packages.checkSignatures(A, STRANGER)).isEqualTo(PackageManager.SIGNATURE_NO_MATCH);
            assertThat(packages.checkSignatures("com.a", "no.such"))
                    .isEqualTo(PackageManager.SIGNATURE_UNKNOWN_PACKAGE);
            assertThat(packages.checkPermission("com.a.USE", "com.b")).isEqualTo(PackageManager.PERMISSION_GRANTED);
            assertThat(packages.checkPermission("com.a.USE", "org.stranger"))
                    .isEqualTo(PackageManager.PERMISSION_DENIED);
        });
    }

    @Test
    void fillsInOnlyWhatTheFlagsAskFor() throws Exception {
        app.run(() -> {
            PackageInfo bare = packages.getPackageInfo("com.a", 0);
            PackageInfo full = packages.getPackageInfo(
                    "com.a", PackageManager.PackageInfoFlags.of(GET_SERVICES | GET_PERMISSIONS | GET_META_DATA));

            assertThat(bare.getLongVersionCode()).isEqualTo(7);
            assertThat(new Object[] {bare.services, bare.signatures, bare.signingInfo, bare.permissions})
                    .containsOnlyNulls();
            assertThat(full.services).extracting(service -> service.name).containsExactly("com.a.On");
            assertThat(full.services[0].metaData.getInt("version")).isEqualTo(3);
            assertThat(full.services[0].applicationInfo).isSameAs(full.applicationInfo);
            assertThat(full.requestedPermissions).containsExactly("com.a.USE");
            assertThat(packages.getServiceInfo(new ComponentName("com.a", "com.a.On"), 0).metaData)
                    .isNull();
            assertThatThrownBy(() -> packages.getApplicationInfo("no.such", 0))
                    .isInstanceOf(NameNotFoundException.class);
        });
    }

    @Test
    void resolvesIntentsAndAuthorities() {
        app.run(() -> {
            assertThat(packages.getInstalledPackages(0)).hasSize(3);
            assertThat(packages.queryIntentServices(new Intent("go"), 0)).hasSize(3);
            assertThat(packages.resolveService(new Intent("go").setPackage("com.b"), 0).serviceInfo.name)
                    .isEqualTo("com.b.On");
            assertThat(packages.resolveService(new Intent("stop"), 0)).isNull();
            assertThat(packages.queryBroadcastReceivers(new Intent("go"), 0).get(0).activityInfo.name)
                    .isEqualTo("com.a.R");
            assertThat(packages.resolveContentProvider("com.b.p", 0).name).isEqualTo("com.b.P");
        });
    }

    @Test
    void anAppEnablesOnlyItsOwnComponents() throws Exception {
        ComponentName own = new ComponentName("com.a", "com.a.Off");
        ComponentName foreign = new ComponentName("com.b", "com.b.Off");
        app.run(() -> {
            assertThatThrownBy(() -> packages.getServiceInfo(own, 0)).isInstanceOf(NameNotFoundException.class);
            assertThat(packages.getServiceInfo(own, MATCH_DISABLED_COMPONENTS).enabled)
                    .isFalse();

            packages.setComponentEnabledSetting(own, COMPONENT_ENABLED_STATE_ENABLED, PackageManager.DONT_KILL_APP);

            assertThat(packages.getComponentEnabledSetting(own)).isEqualTo(COMPONENT_ENABLED_STATE_ENABLED);
            assertThat(packages.getServiceInfo(own, 0).name).isEqualTo("com.a.Off");
            assertThatThrownBy(() -> packages.setComponentEnabledSetting(foreign, COMPONENT_ENABLED_STATE_ENABLED, 0))
                    .isInstanceOf(SecurityException.class);
        });
    }
}
