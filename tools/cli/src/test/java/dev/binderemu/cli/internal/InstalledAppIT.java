package dev.binderemu.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.inspector.internal.Inspector;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The commands for installed apps, against one device. */
@EnabledIfSystemProperty(named = "binder.ci", matches = "true", disabledReason = "it starts dozens of JVMs")
class InstalledAppIT {
    private static final String EXAMPLE = "dev.binderemu.examples.app";
    private static final Path EXAMPLE_FILES = Shell.DISTRIBUTION.resolve("examples/app");
    private static final String CLASSES =
            Path.of("target/test-classes").toAbsolutePath().toString();

    private static Shell shell;
    private static Path directory;

    public static final class Doubler extends BroadcastReceiver {
        @Override
        public void onReceive(Context context, Intent intent) {
            setResult(2 * intent.getIntExtra("n", 0), intent.getStringExtra("text"), null);
        }
    }

    @BeforeAll
    static void up(@TempDir Path folder) {
        directory = folder;
        shell = new Shell(folder).with("BINDER_ZYGOTE_POOLSIZE", "0").with("BINDER_ACTIVITY_RESTARTDELAY", "10ms");
        shell.binder("up", "--detach", "--random-ports", "--devices", "phone,other")
                .ok();
    }

    @AfterAll
    static void down() {
        shell.binder("down").ok();
    }

    @Test
    void anAppInAnAarIsInstalledStartedShownAndRemoved() throws IOException {
        Path aar = Files.createDirectory(directory.resolve("libs")).resolve("app.aar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(aar))) {
            zip.putNextEntry(new ZipEntry("classes.jar"));
            Files.copy(EXAMPLE_FILES.resolve("app.jar"), zip);
        }
        String manifest = EXAMPLE_FILES.resolve("AndroidManifest.xml").toString();
        assertThat(shell.binder("install", "--manifest", manifest, "--class-path", "libs/*")
                        .ok())
                .isEqualTo("Success\n");
        assertThat(shell.binder("pm", "list", "packages", "-U", "examples").ok())
                .matches("package:" + EXAMPLE + " uid:\\d+\n");

        assertThat(shell.binder("am", "startservice", "-n", EXAMPLE + "/.ClientService", "--es", "k", "-h")
                        .ok())
                .isEqualTo("Starting service: Intent { cmp=" + EXAMPLE + "/.ClientService (has extras) }\n");
        await().atMost(Shell.PATIENCE)
                .untilAsserted(() -> assertThat(shell.binder("logs", EXAMPLE).out())
                        .containsSubsequence("Disconnected", "counts 1, 2"));

        assertThat(shell.binder("ps").ok())
                .contains("PACKAGE")
                .containsPattern("\\d+ +connected +\\d+ +" + EXAMPLE + "/.CounterService");
        JsonNode listed =
                JsonMapper.shared().readTree(shell.binder("ps", "--json").ok());
        assertThat(listed.findValuesAsString("service")).containsExactly(EXAMPLE + "/.CounterService");
        assertThat(shell.binder("dumpsys", "activity", "services", "Counter").ok())
                .contains("ServiceRecord{u0 " + EXAMPLE + "/.CounterService}", "hasBinder=true")
                .doesNotContain("/.ClientService");
        assertThat(shell.binder("why").ok()).contains(":remote) crashed", "CounterService.java");
        URI inspector = Inspector.address(new DeviceHome(shell.home())
                .find(ServiceRecord.Kind.ZYGOTE, "")
                .orElseThrow()
                .http());
        assertThat(inspector.resolve("api/apps").toURL().openStream())
                .asString(StandardCharsets.UTF_8)
                .contains(":remote) crashed")
                .doesNotContain("CounterService.java");

        assertThat(shell.binder("am", "stop-service", EXAMPLE + "/.ClientService")
                        .err())
                .isEqualTo("Service stopped\n");
        shell.binder("uninstall", EXAMPLE).ok();
        Shell.Result gone = shell.binder("am", "start-service", "-n", EXAMPLE + "/.ClientService");
        assertThat(gone.err())
                .startsWith("Error: Not found; no service started.\n")
                .contains("installed");
        assertThat(gone.status()).isOne();
    }

    @Test
    void theLargestManifestIsInstalledWithItsWarningsAndItsReceiverAnswers() throws IOException {
        String manifest = """
                <manifest xmlns:android="http://schemas.android.com/apk/res/android"><application>
                <receiver android:name="%s" android:enabled="@bool/on" android:exported="true">
                <intent-filter><action android:name="double"/></intent-filter>
                </receiver></application></manifest>""".formatted(Doubler.class.getName());
        Files.writeString(directory.resolve("large.xml"), " ".repeat((1 << 20) - manifest.length()) + manifest);

        Shell.Result install = shell.binder("install", "--manifest", "large.xml", "--package", "a.b", "-cp", CLASSES);

        assertThat(install.ok()).isEqualTo("Success\n");
        assertThat(install.err()).contains("warning: large.xml:2", "@bool/on");
        assertThat(shell.binder(
                                "am",
                                "broadcast",
                                "--include-stopped-packages",
                                "-a",
                                "double",
                                "-p",
                                "a.b",
                                "--ei",
                                "n",
                                "21",
                                "--es",
                                "text",
                                "x y")
                        .ok())
                .endsWith("Broadcast completed: result=42, data=\"x y\"\n");
        shell.binder("am", "force-stop", "a.b").ok();
        assertThat(shell.binder("ps").ok()).doesNotContain("a.b");
    }

    @Test
    void whatIsWrongWithAnInstallIsNamed() throws IOException {
        Files.writeString(directory.resolve("bad.xml"), "<manifest package='c.d'>\n<oops");

        shell.binder("install", "--manifest", "bad.xml", "-cp", CLASSES).failsWith(1, "bad.xml:2", "malformed XML");
        shell.binder("install", "--manifest", "bad.xml", "-cp", "no.jar").failsWith(1, "no.jar", "does not exist");
        shell.binder("uninstall", "c.d").failsWith(1, "not installed");
    }
}
