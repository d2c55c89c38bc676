package dev.binderemu.aidl.internal;

import static dev.binderemu.aidl.internal.Sources.compile;
import static dev.binderemu.aidl.internal.Sources.javaOf;
import static dev.binderemu.aidl.internal.Sources.messages;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The names that a file may use without a file that declares them. */
class KnownTypesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                            | Intent                     | android.content.Intent
            ''                                            | Account                    | android.accounts.Account
            ''                                            | Message                    | android.os.Message
            ''                                            | Location                   | android.location.Location
            ''                                            | BluetoothDevice            | android.bluetooth.BluetoothDevice
            ''                                            | android.net.Uri            | android.net.Uri
            ''                                            | RunningTaskInfo            | android.app.ActivityManager
            import android.net.wifi.ScanResult;           | ScanResult                 | android.net.wifi.ScanResult
            import android.os.Debug.MemoryInfo;           | MemoryInfo                 | android.os.Debug
            import android.app.ActivityManager;           | ActivityManager.MemoryInfo | android.app.ActivityManager
            """)
    void aParcelableOfTheSdkNeedsNoFile(String imports, String written, String imported) {
        assertThat(javaOf("package a; %s interface I { void f(in %s p); }".formatted(imports, written)))
                .contains("import " + imported + ";");
    }

    @Test
    void aFilesOwnTypeHidesTheSdks() {
        assertThat(javaOf("package a; parcelable Intent; interface I { Intent f(); }"))
                .doesNotContain("android.content");
    }

    @Test
    void aPackageOfTheSdkCannotBeImported() {
        assertThat(messages(compile("import android.content; interface I { }")))
                .singleElement()
                .asString()
                .contains("cannot find android.content");
    }

    @Test
    void aPermissionOnAnInterfaceGivesEachMethodAHelper() {
        assertThat(javaOf("@EnforcePermission(\"NFC\") interface I { void f(); void g(); }"))
                .contains("f_enforcePermission()", "g_enforcePermission()", "\"android.permission.NFC\"");
    }

    @Test
    void aPermissionsOwnNameCompilesWithAWarning() {
        Compilation compilation = compile("interface I { @EnforcePermission(\"a.permission.READ\") void f(); }");

        assertThat(messages(compilation)).singleElement().asString().contains("warning", "Java constant");
        assertThat(compilation.sources().get("I.java")).contains("enforcePermission(\"a.permission.READ\",");
    }
}
