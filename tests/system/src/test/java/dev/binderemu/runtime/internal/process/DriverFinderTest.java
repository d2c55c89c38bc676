package dev.binderemu.runtime.internal.process;

import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.testkit.BinderDevice;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** It is in the finder's package so that a test device's port can stand in for the default one. */
class DriverFinderTest {
    @Test
    void aProcessSaysWhichDeviceItJoinedOnlyIfItsHomeHasNone(@TempDir Path empty) {
        try (BinderDevice device = BinderDevice.start()) {
            Endpoint driver = new DeviceHome(device.home())
                    .find(ServiceRecord.Kind.DRIVER, "binder")
                    .orElseThrow()
                    .rsocket();

            assertThat(logOfJoining(empty, driver))
                    .contains("BINDER_HOME is " + empty, "joined the device at " + driver);
            assertThat(logOfJoining(device.home(), driver)).doesNotContain("BINDER_HOME");
        }
    }

    private static String logOfJoining(Path home, Endpoint fallback) {
        ProcessSettings settings = new ProcessSettings("p", null, Map.of(), "binder", null, 1, false, null, null, null);
        Properties properties = (Properties) System.getProperties().clone();
        PrintStream err = System.err;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setProperty("binder.home", home.toString());
        System.setErr(new PrintStream(log));
        try {
            new DriverFinder(settings, "binder", fallback.port())
                    .open(settings.openAs(null))
                    .close();
        } finally {
            System.setErr(err);
            System.setProperties(properties);
        }
        return log.toString();
    }
}
