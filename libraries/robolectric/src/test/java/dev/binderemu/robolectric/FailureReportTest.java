package dev.binderemu.robolectric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.binderemu.robolectric.app.IProbe;
import dev.binderemu.robolectric.app.ProbeService;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.Test;
import org.junit.runner.JUnitCore;
import org.junit.runner.Request;
import org.junit.runner.RunWith;
import org.robolectric.annotation.Config;

class FailureReportTest {
    /** Only the test around it runs this. */
    @RunWith(BinderTestRunner.class)
    @Config(sdk = 34)
    public static class Failing {
        @Test
        public void tooLarge() throws Exception {
            IProbe.Stub.asInterface(RobolectricDevice.bind(ProbeService.class)).measure(new byte[2_000_000]);
        }

        @Test
        public void crash() throws Exception {
            IProbe probe = IProbe.Stub.asInterface(RobolectricDevice.bind(ProbeService.class));
            probe.crash("planted");
            RobolectricDevice.await(() -> !probe.asBinder().pingBinder());
            probe.count();
        }
    }

    @org.junit.jupiter.api.Test
    void aFailedTestPrintsWhy() {
        assertThat(reportOf("tooLarge")).contains("--- binder why ---", "IProbe.measure");
    }

    @org.junit.jupiter.api.Test
    void aRemoteCrashIsReportedWithItsException() {
        assumeTrue(Boolean.getBoolean("binder.ci"), "The JVM that it ends takes seconds to replace.");

        assertThat(reportOf("crash"))
                .contains("crashed: java.lang.IllegalStateException: planted", "FATAL EXCEPTION: main");
    }

    private static String reportOf(String method) {
        PrintStream usual = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            assertThat(new JUnitCore()
                            .run(Request.method(Failing.class, method))
                            .getFailureCount())
                    .isEqualTo(1);
        } finally {
            System.setErr(usual);
        }
        return printed.toString(StandardCharsets.UTF_8);
    }
}
