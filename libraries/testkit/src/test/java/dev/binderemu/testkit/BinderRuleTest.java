package dev.binderemu.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.binderemu.runtime.internal.process.StrayThreadGuard;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class BinderRuleTest {
    private static String output;

    @BeforeAll
    static void runWithJUnit4Alone() throws Exception {
        List<String> classPath = ChildJvm.classPath().stream()
                .filter(entry -> !entry.matches(".*/(junit-(jupiter|platform|vintage)|kotlin-|spring-)[^/]*\\.jar"))
                .toList();
        try (BinderDevice machine = BinderDevice.start()) {
            machine.process("server").publish("of-the-machine", new Probe());
            output = ChildJvm.run(machine, classPath, JUnit4Fixtures.class.getName());
        }
    }

    @Test
    void theAnnotationOfJUnit5IsAnErrorThatNamesTheRule() {
        assertThat(output)
                .contains("Annotated: 1 run, 1 failed", "is a JUnit 4 test", "new BinderRule()")
                .doesNotContain("The annotated test ran.");
    }

    @Test
    void eachTestHasItsOwnDeviceAlsoWithATimeout() {
        assertThat(output).contains("PerTest: 2 run, 0 failed");
    }

    @Test
    void onlyATestWithoutTheRuleReachesTheMachinesDevice() {
        assertThat(output).contains("Ordinary: 1 run, 0 failed", "Stray: 1 run, 0 failed");
    }

    @Test
    void aClassRuleSharesItsDevice() {
        assertThat(output).contains("Shared: 1 run, 0 failed", "SharedAndSeen: 1 run, 0 failed");
    }

    @Test
    void whyIsPrintedUnlessTheTestIsKnownToHavePassed() {
        assertThat(output)
                .contains("as planned", "'of-a-failing-test'", "'of-the-class'")
                .doesNotContain("of-a-passing-test");
    }

    @Test
    void aFaultForAServiceThatNeverCameFailsItsTest() {
        assertThat(output).contains("Failing: 2 run, 2 failed", "'absent', which was never published");
    }

    @Test
    void aRuleThatIsNotRunningSaysHowToRunIt() {
        BinderRule rule = new BinderRule();
        try {
            assertThatThrownBy(rule::device).hasMessageContaining("@get:Rule");
        } finally {
            StrayThreadGuard.testEnds(rule);
        }
    }
}
