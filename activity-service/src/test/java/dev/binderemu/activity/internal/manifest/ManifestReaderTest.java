package dev.binderemu.activity.internal.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import android.content.IntentFilter;
import android.content.pm.PermissionInfo;
import android.content.pm.ProviderInfo;
import android.content.pm.ServiceInfo;
import android.os.Bundle;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManifestReaderTest {
    private static final String NAMESPACES =
            "xmlns:android='http://schemas.android.com/apk/res/android' xmlns:tools='http://schemas.android.com/tools'";

    /** The body begins on line 2. */
    private static String manifest(String body) {
        return "<manifest " + NAMESPACES + " package='com.example'>\n" + body + "</manifest>";
    }

    private static AppManifest read(String body) {
        return ManifestReader.read(manifest(body).getBytes(UTF_8), "M.xml", null);
    }

    private static AppManifest application(String body) {
        return read("<application>" + body + "</application>");
    }

    @Test
    void componentsInheritFromTheApplicationUnlessTheySayOtherwise() {
        AppManifest manifest = read("""
                <application android:name=".App" android:process=":main" android:permission="a.ALL">
                  <service android:name=".A"/>
                  <service android:name="B" android:process=":remote" android:permission="" android:isolatedProcess="true"/>
                  <service android:name="org.other.C$D" android:process="org.shared" android:permission="a.OWN"/>
                  <provider android:name=".P" android:authorities="p" android:writePermission="a.WRITE"/>
                </application>""");

        assertThat(manifest.application().className).isEqualTo("com.example.App");
        assertThat(manifest.services().stream()
                        .map(DeclaredComponent::info)
                        .map(s -> s.name + " " + s.processName + " " + s.permission + " " + s.flags))
                .containsExactly(
                        "com.example.A com.example:main a.ALL 0",
                        "com.example.B com.example:remote null " + ServiceInfo.FLAG_ISOLATED_PROCESS,
                        "org.other.C$D org.shared a.OWN 0");
        ProviderInfo provider = manifest.providers().get(0).info();
        assertThat(provider.readPermission).isEqualTo("a.ALL");
        assertThat(provider.writePermission).isEqualTo("a.WRITE");
        assertThat(provider.exported).isFalse();
    }

    @Test
    void anApplicationIdFillsPlaceholdersAndLeavesClassNamesInTheirNamespace() {
        String text = manifest(
                "<application><provider android:name='.P' android:authorities='${applicationId}.p'/></application>");

        ProviderInfo renamed = ManifestReader.read(text.getBytes(UTF_8), "M.xml", "com.example.debug")
                .providers()
                .get(0)
                .info();
        byte[] unnamed = text.replace("package='com.example'", "").getBytes(UTF_8);

        assertThat(renamed.name).isEqualTo("com.example.P");
        assertThat(renamed.authority).isEqualTo("com.example.debug.p");
        assertThat(ManifestReader.read(unnamed, "M.xml", "org.given")
                        .providers()
                        .get(0)
                        .info()
                        .name)
                .isEqualTo("org.given.P");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ManifestReader.read(unnamed, "M.xml", null))
                .withMessageStartingWith("M.xml:1: <manifest> does not name its package");
    }

    @Test
    void aFilterExportsAServiceUnlessTheTargetDemandsThatItSaysSo() {
        String body =
                "<application><service android:name='.A'/>\n<service android:name='.B'><intent-filter><action android:name='go'/></intent-filter></service></application>";

        assertThat(read(body).services()).extracting(s -> s.info().exported).containsExactly(false, true);
        assertThat(read("<uses-sdk android:targetSdkVersion='30'/>" + body)
                        .services()
                        .get(1)
                        .info()
                        .exported)
                .isTrue();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read("<uses-sdk android:targetSdkVersion='31'/>" + body))
                .withMessageStartingWith("M.xml:3: com.example.B has an intent filter, so it needs android:exported");
    }

    @Test
    void whatOnlyTheBuildKnowsFallsBackWithAWarning() {
        AppManifest manifest = read("""
                <application android:name="${applicationName}" android:label="@string/name">
                  <service android:name=".A" android:enabled="@bool/on" android:exported="${open}"/>
                  <service android:name=".Gone" tools:node="remove"/>
                  <provider android:name="lib.P" tools:node="merge"/>
                </application>""");

        assertThat(manifest.application().className).isNull();
        assertThat(manifest.services()).singleElement().matches(s -> s.info().enabled && !s.info().exported);
        assertThat(manifest.providers()).isEmpty();
        assertThat(manifest.warnings())
                .hasSize(4)
                .contains(
                        "M.xml:3: android:enabled=\"@bool/on\" is known only to the app's build, and is taken as true");
    }

    @Test
    void metaDataAndFiltersHaveAaptsTypesAndEscapes() {
        DeclaredComponent<ServiceInfo> service = application("""
                <service android:name=".A">
                  <meta-data android:name="flag" android:value="true"/>
                  <meta-data android:name="int" android:value="0x10"/>
                  <meta-data android:name="float" android:value="1.5"/>
                  <meta-data android:name="text" android:value="\\ 12"/>
                  <intent-filter android:priority="-3">
                    <action android:name="go"/>
                    <data android:scheme="x" android:host="h" android:port="8" android:pathPattern=".*\\\\.pdf"/>
                  </intent-filter>
                </service>""").services().get(0);

        Bundle data = service.info().metaData;
        assertThat(data.getBoolean("flag")).isTrue();
        assertThat(data.getInt("int")).isEqualTo(16);
        assertThat(data.getFloat("float")).isEqualTo(1.5f);
        assertThat(data.getString("text")).isEqualTo(" 12");
        IntentFilter filter = service.filters().get(0);
        assertThat(filter.getPriority()).isEqualTo(-3);
        assertThat(filter.getDataAuthority(0).getPort()).isEqualTo(8);
        assertThat(filter.getDataPath(0).getPath()).isEqualTo(".*\\.pdf");
    }

    @Test
    void readsPermissionsAndDropsRequestsForOlderVersions() {
        AppManifest manifest = read("""
                <permission android:name="a.N"/>
                <permission android:name="a.S" android:protectionLevel="privileged|signature"/>
                <uses-permission android:name="a.OLD" android:maxSdkVersion="28"/>
                <uses-permission-sdk-23 android:name="a.S"/>""");

        assertThat(manifest.permissions())
                .extracting(p -> p.info().getProtection())
                .containsExactly(PermissionInfo.PROTECTION_NORMAL, PermissionInfo.PROTECTION_SIGNATURE);
        assertThat(manifest.requestedPermissions()).containsExactly("a.S");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <service~ android:name='.A'~ android:exported='yes'~ />|M.xml:4: android:exported="yes" must be true or false
            ~<service~ name='.A'~/>|M.xml:3: <service> needs android:name; its "name" lacks the prefix
            <service android:name='.A' android:process='remote'/>|M.xml:2: android:process="remote" must be a name
            <service android:name='a b'/>|M.xml:2: android:name="a b" is not the name of a class
            <provider android:name='.P'/>|M.xml:2: <provider> needs android:authorities
            <meta-data android:name='a'/>|M.xml:2: <meta-data> needs android:value or android:resource
            ~~<service android:name='.A'>|M.xml:4: malformed XML
            </application><service android:name='.A'/><application>|M.xml:2: <service> must be inside <application>
            """)
    void aMistakeGetsItsLineAndCause(String body, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> application(body.replace('~', '\n')))
                .withMessageStartingWith(message);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void readsTheEncodingThatTheFileDeclares(String encoding, boolean byteOrderMark) {
        String text = (byteOrderMark ? "\uFEFF" : "") + "<?xml version='1.0' encoding='" + encoding + "'?>\r\n"
                + manifest("<application android:label='Café'/>");

        AppManifest manifest = ManifestReader.read(text.getBytes(Charset.forName(encoding)), "M.xml", null);

        assertThat(manifest.application().nonLocalizedLabel).isEqualTo("Café");
        assertThat(manifest.location().line()).isEqualTo(2);
    }

    @Test
    void refusesADoctypeAndSoEveryEntity(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.xml"), "<application/>");
        String text = "<!DOCTYPE manifest [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>" + manifest("&e;");

        assertThatIllegalArgumentException()
                .isThrownBy(() -> ManifestReader.read(text.getBytes(UTF_8), "M.xml", null))
                .withMessage("M.xml:1: a manifest may not have a DOCTYPE");
    }

    @Test
    void refusesWhatIsTooLargeOrCompiled() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(" ".repeat(ManifestXml.MAX_BYTES)))
                .withMessageEndingWith("the limit is 1048576");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ManifestReader.read(new byte[] {3, 0, 8, 0, 1}, "M.xml", null))
                .withMessageContaining("compiled");
    }
}
