package dev.binderemu.activity.internal.pm;

import static android.Manifest.permission.CAMERA;
import static android.Manifest.permission.DUMP;
import static android.Manifest.permission.INTERNET;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import android.content.Intent;
import java.io.ByteArrayInputStream;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PackageRegistryTest {
    private static final String SERVICES = """
            <application>
              <service android:name=".Sync"><intent-filter><action android:name="a.SYNC"/></intent-filter></service>
              <service android:name=".Urgent">
                <intent-filter android:priority="5"><action android:name="a.SYNC"/></intent-filter>
              </service>
              <service android:name=".Off" android:enabled="false"/>
            </application>""";
    private static final String PROVIDER =
            "<application>\n<provider android:name='.P' android:authorities='one;two'/></application>";
    private static final String SIGNED = "<permission android:name='a.SIGNED' android:protectionLevel='signature'/>";

    private final PackageRegistry registry = new PackageRegistry(new AtomicInteger(10_000)::getAndIncrement);

    private InstalledPackage install(String name, String key, String attributes, String body) {
        String text = "<manifest xmlns:android='http://schemas.android.com/apk/res/android' " + attributes + ">" + body
                + "</manifest>";
        return registry.install(new InstallRequest(text.getBytes(UTF_8), "M.xml", "app.jar", name, key));
    }

    private InstalledPackage install(String name, String key, String body) {
        return install(name, key, "", body);
    }

    private static String uses(String... permissions) {
        return Stream.of(permissions)
                .map(name -> "<uses-permission android:name='" + name + "'/>")
                .collect(Collectors.joining());
    }

    private static Intent explicit(String packageName, String className) {
        return new Intent().setClassName(packageName, className);
    }

    @Test
    void aReinstallKeepsTheUidAndNeedsTheSameKey() {
        int uid = install("com.a", "k", PROVIDER).uid();

        assertThat(install("com.a", "k", PROVIDER).uid()).isEqualTo(uid);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> install("com.a", "other", ""))
                .withMessageEndingWith("(INSTALL_FAILED_UPDATE_INCOMPATIBLE)");
        assertThat(registry.resolveProvider("two").orElseThrow().applicationInfo.uid)
                .isEqualTo(uid);
        assertThat(registry.uninstall("com.a")).isTrue();
        assertThat(registry.uninstall("com.a")).isFalse();
        assertThat(install("com.a", "other", "").uid()).isNotEqualTo(uid);
    }

    @Test
    void refusesAnAuthorityOrAnotherSignersPermissionThatIsTaken() {
        install("com.a", "k", SIGNED + PROVIDER);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> install("com.b", "k", PROVIDER))
                .withMessage(
                        "M.xml:2: the authority one is already used by com.a (INSTALL_FAILED_CONFLICTING_PROVIDER)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> install("com.b", "other", SIGNED))
                .withMessageEndingWith("(INSTALL_FAILED_DUPLICATE_PERMISSION)");
        install("com.c", "k", SIGNED);
        assertThat(registry.all()).extracting(InstalledPackage::name).containsExactly("com.a", "com.c");
    }

    @Test
    void aSharedUserHasOneUidOneKeyAndAllOfItsPackagesPermissions() {
        String shared = "android:sharedUserId='com.shared'";
        int uid = install("com.a", "k", shared, "").uid();

        assertThat(install("com.b", "k", shared, uses(INTERNET)).uid()).isEqualTo(uid);
        assertThat(registry.hasPermission(INTERNET, uid)).isTrue();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> install("com.c", "other", shared, ""))
                .withMessageEndingWith("(INSTALL_FAILED_SHARED_USER_INCOMPATIBLE)");
        String system = "android:sharedUserId='android.uid.system'";
        assertThatIllegalArgumentException()
                .isThrownBy(() -> install("com.d", "k", system, ""))
                .withMessageContaining("needs the signing key \"platform\"");
        assertThat(install("com.d", "platform", system, "").uid()).isEqualTo(1000);
    }

    @Test
    void findsAServiceByComponentOrByItsBestFilterAndHandsOutCopies() {
        install("com.a", "k", SERVICES);

        registry.resolveService(explicit("com.a", "com.a.Sync")).orElseThrow().exported = false;

        assertThat(registry.resolveService(explicit("com.a", "com.a.Sync")).orElseThrow().exported)
                .isTrue();
        assertThat(registry.resolveService(new Intent("a.SYNC").setPackage("com.a"))
                        .orElseThrow()
                        .name)
                .isEqualTo("com.a.Urgent");
        assertThat(registry.resolveService(new Intent("a.SYNC"))).isEmpty();
        assertThat(registry.resolveService(explicit("com.a", "com.a.Off"))).isEmpty();
    }

    @Test
    void saysWhyThereIsNoService() {
        install("com.a", "k", SERVICES);

        assertThat(Stream.of(
                                explicit("com.b", "X"),
                                explicit("com.a", "com.a.Synch"),
                                explicit("com.a", "com.a.Off"),
                                new Intent("a.SINC").setPackage("com.a"),
                                new Intent("a.SYNC").setPackage("com.a").addCategory("c"))
                        .map(registry::whyNoService))
                .containsExactly(
                        "The package com.b is not installed; the nearest is com.a.",
                        "The manifest of com.a declares no <service> com.a.Synch; the nearest is com.a.Sync.",
                        "The service com.a.Off is disabled by android:enabled in its manifest.",
                        "No service of com.a has an intent filter with the action a.SINC; the nearest is a.SYNC.",
                        "No service of com.a has an intent filter that matches the Intent's categories, data and type.");
    }

    @Test
    void listsReceiversByPriorityAndNoneOfADisabledApp() {
        String receivers = SERVICES.replace("service", "receiver");
        install("com.a", "k", receivers);
        install("com.b", "k", receivers.replace("<application", "<application android:enabled='false'"));

        assertThat(registry.queryReceivers(new Intent("a.SYNC")))
                .extracting(result -> result.activityInfo.name)
                .containsExactly("com.a.Urgent", "com.a.Sync");
    }

    @Test
    void grantsPermissionsByTheirLevel() {
        String[] all = {"a.NORMAL", "a.SIGNED", "a.UNDECLARED", INTERNET, CAMERA, DUMP};
        int silent = install("com.a", "k", SIGNED + "<permission android:name='a.NORMAL'/>")
                .uid();
        int friend = install("com.b", "k", uses(all)).uid();
        int stranger = install("com.c", "other", uses(all)).uid();
        registry.addIsolatedUid(99_000, friend);

        assertThat(all)
                .filteredOn(name -> registry.hasPermission(name, friend))
                .containsExactly("a.NORMAL", "a.SIGNED", INTERNET, CAMERA);
        assertThat(all)
                .filteredOn(name -> registry.hasPermission(name, stranger))
                .containsExactly("a.NORMAL", INTERNET, CAMERA);
        assertThat(all).allMatch(name -> registry.hasPermission(name, 0) && registry.hasPermission(name, 1000));
        assertThat(all).noneMatch(name -> registry.hasPermission(name, silent) || registry.hasPermission(name, 99_000));
        assertThat(registry.whyNoPermission("a.SIGNED", stranger))
                .isEqualTo("a.SIGNED is a signature permission of com.a, and com.c has another signing key.");
        assertThat(registry.whyNoPermission("a.SIGNED", silent)).contains("no <uses-permission>");
        assertThat(registry.whyNoPermission(INTERNET, 99_000)).contains("isolated process of com.b");
    }

    @Test
    void aSignatureDependsOnTheKeyAloneAndParsesAsX509() throws CertificateException {
        byte[] bytes = install("com.a", "k", "").signature().toByteArray();

        assertThat(install("com.b", "k", "").signature().toByteArray()).isEqualTo(bytes);
        assertThat(install("com.c", "other", "").signature().toByteArray()).isNotEqualTo(bytes);
        assertThat(CertificateFactory.getInstance("X.509")
                        .generateCertificate(new ByteArrayInputStream(bytes))
                        .getEncoded())
                .isEqualTo(bytes);
    }
}
