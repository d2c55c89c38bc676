package dev.binderemu.system.sdk;

import static org.assertj.core.api.Assertions.assertThat;

import android.os.Parcel;
import dev.binderemu.driverclient.internal.descriptor.Posix;
import dev.binderemu.protocol.internal.identity.Credential;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Runs Android's own Parcelables on our Parcel, with Android's jar behind ours on the class path. */
@EnabledIfSystemProperty(named = AndroidJars.PROPERTY, matches = ".+", disabledReason = AndroidJars.WHY_DISABLED)
class AndroidBehindTest {
    @Test
    void androidsParcelablesSurviveOurParcel() throws Exception {
        List<String> classPath = new ArrayList<>();
        for (Class<?> inModule : List.of(Parcel.class, Posix.class, Credential.class)) {
            classPath.add(locationOf(inModule));
        }
        classPath.add(AndroidJars.classes().toString());
        Path program = Path.of(getClass().getResource("ParcelAndroidsOwn.java").toURI());

        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        String.join(File.pathSeparator, classPath),
                        program.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(output.lines())
                .as(output)
                .contains(
                        "Account: ann, mail",
                        "Rect: Rect(1, 2 - 3, 4)",
                        "Location: gps, 52.5, 7, true",
                        "ClipData: label, text, content://a/b",
                        "ContentValues: 3, x",
                        "PendingIntent: true",
                        "ServiceInfo: a.Service, a",
                        "PackageInfo: a, 2, true",
                        "Intent: act, 4, UserHandle{10}");
        assertThat(java.waitFor()).isZero();
    }

    private static String locationOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString();
    }
}
