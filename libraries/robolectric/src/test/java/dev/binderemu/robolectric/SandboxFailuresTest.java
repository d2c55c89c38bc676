package dev.binderemu.robolectric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.binderemu.robolectric.app.IProbe;
import dev.binderemu.robolectric.app.ProbeService;
import dev.binderemu.testkit.EveryFailure;
import dev.binderemu.testkit.EveryFailure.Kind;
import java.util.List;
import org.junit.Test;
import org.junit.runner.JUnitCore;
import org.junit.runner.Request;
import org.junit.runner.RunWith;
import org.junit.runner.notification.Failure;
import org.robolectric.annotation.Config;

class SandboxFailuresTest {
    /** Only the test around it runs this. */
    @RunWith(BinderTestRunner.class)
    @Config(sdk = 34)
    public static class Careless {
        @Test
        @EveryFailure(kinds = {Kind.CALLER_DIES, Kind.TARGET_FROZEN, Kind.REPLY_TOO_LARGE})
        public void refused() throws Exception {
            IProbe.Stub.asInterface(RobolectricDevice.bind(ProbeService.class)).count();
        }

        @Test
        @EveryFailure(kinds = Kind.TARGET_DIES_AFTER)
        public void killed() throws Exception {
            refused();
        }
    }

    @org.junit.jupiter.api.Test
    void eachFailureButTheTestsOwnDeathIsTried() {
        assertThat(failuresOf("refused"))
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("call 1, IProbe.count: the target is frozen"),
                        second -> assertThat(second).startsWith("call 1, IProbe.count: the reply is lost"));
    }

    @org.junit.jupiter.api.Test
    void aRemoteProcessDies() {
        assumeTrue(Boolean.getBoolean("binder.ci"), "The JVM that it ends takes seconds to replace.");

        assertThat(failuresOf("killed"))
                .singleElement()
                .asString()
                .contains("because the target dies", "DeadObjectException");
    }

    private static List<String> failuresOf(String method) {
        return new JUnitCore()
                .run(Request.method(Careless.class, method)).getFailures().stream()
                        .map(Failure::getMessage)
                        .toList();
    }
}
