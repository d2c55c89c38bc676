package dev.binderemu.testkit;

import static dev.binderemu.testkit.EveryFailureFixtures.SEEN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.runner.JUnitCore;
import org.junit.runner.notification.Failure;

class EveryFailureTest {
    /** For each run its status and name, or the message of its failure. Parallel mode must not disturb their order. */
    private static List<String> run(Class<?> fixture) {
        SEEN.clear();
        return EngineTestKit.engine("junit-jupiter")
                .selectors(DiscoverySelectors.selectClass(fixture))
                .configurationParameter("junit.jupiter.execution.parallel.enabled", "true")
                .configurationParameter("junit.jupiter.execution.parallel.mode.default", "concurrent")
                .execute()
                .allEvents()
                .finished()
                .filter(event -> event.getTestDescriptor().isTest()
                        || event.getRequiredPayload(TestExecutionResult.class)
                                .getThrowable()
                                .isPresent())
                .map(event -> {
                    TestExecutionResult result = event.getRequiredPayload(TestExecutionResult.class);
                    return result.getThrowable()
                            .map(thrown -> result.getStatus() + " " + thrown.getMessage())
                            .orElse(event.getTestDescriptor().getDisplayName());
                })
                .toList();
    }

    @Test
    void eachFailureIsATestOfItsOwnAndDoesWhatItsNameSays() {
        assertThat(run(EveryFailureFixtures.EachKind.class))
                .containsExactly(
                        "no failure",
                        "call 1, IProbe.counted: the target dies before it reads the call",
                        "call 1, IProbe.counted: the reply is lost, because the target dies",
                        "call 1, IProbe.counted: the caller dies",
                        "call 1, IProbe.counted: the target is frozen",
                        "call 1, IProbe.counted: the call does not fit",
                        "call 1, IProbe.counted: the reply is lost, because it does not fit");
        assertThat(SEEN)
                .containsExactly(
                        "answered true, ran true, alive true",
                        "answered false, ran false, alive false",
                        "answered false, ran true, alive false",
                        "client dead, ran true",
                        "answered false, ran false, alive true",
                        "answered false, ran false, alive true",
                        "answered false, ran true, alive true");
    }

    @Test
    void aLateCallIsOvertakenByATwoWayCallButNotByAOneWayCallToItsObject() {
        assertThat(run(EveryFailureFixtures.Late.class))
                .containsExactly(
                        "no failure",
                        "call 1, IProbe.count: the call arrives late",
                        "call 2, IProbe.count: the call arrives late");
        assertThat(SEEN.get(1)).isEqualTo("at once 0");
        assertThat(SEEN.get(2)).isNotEqualTo("at once 2");
    }

    @Test
    void aHangFailsTheOneRunThatWasAskedFor() {
        assertThat(run(EveryFailureFixtures.Hangs.class))
                .singleElement()
                .asString()
                .startsWith("FAILED")
                .contains("The test hangs");
    }

    @Test
    void aFaultThatNeverFiredDoesNotPass() {
        assertThat(run(EveryFailureFixtures.Unrepeatable.class).get(1))
                .startsWith("ABORTED")
                .contains("never fired");
    }

    @Test
    void aSecondFailureHitsTheRetryThatTheFirstCaused() {
        assertThat(run(EveryFailureFixtures.RetriesOnce.class))
                .hasSize(3)
                .last()
                .asString()
                .startsWith("FAILED call 1, IProbe.counted: the target is frozen; then call 2,")
                .contains("test/IProbe.counted#9/1/TARGET_FROZEN,test/IProbe.counted#9/2/TARGET_FROZEN");
    }

    @Test
    void aSampleSaysSoAndRepeats() {
        List<String> runs = run(EveryFailureFixtures.Sampled.class);
        assertThat(runs).hasSize(4).isEqualTo(run(EveryFailureFixtures.Sampled.class));
        assertThat(runs.get(1)).endsWith("(in a sample of 3 of 15 runs, seed 7)");
    }

    @Test
    void badOptionsAreNamed() {
        assertThat(run(EveryFailureFixtures.BadOptions.class))
                .hasSize(2)
                .anyMatch(run -> run.contains("'prob', which the test did not call"))
                .anyMatch(run -> run.contains("'call 3' names no run"));
    }

    @Test
    void aForkedTargetReallyDies() {
        assertThat(run(EveryFailureFixtures.Forked.class)).hasSize(2).noneMatch(run -> run.startsWith("ABORTED"));
        assertThat(SEEN).containsExactly("answered", "exit 137");
    }

    @Test
    void theActivityManagerAndTheAppThatTheTestActsAsAreSpared() {
        assertThat(run(EveryFailureFixtures.Installed.class))
                .hasSize(6)
                .allMatch(run -> run.equals("no failure") || run.startsWith("call 1, IProbe.counted"));
        assertThat(SEEN).containsOnlyOnce("answered true").hasSize(6);
    }

    @Test
    void eachRunOfASpringTestHasANewApplication() {
        assertThat(run(EveryFailureFixtures.Spring.class))
                .containsExactly(
                        "no failure",
                        "call 1, IProbe.counted: the target dies before it reads the call",
                        "call 1, IProbe.counted: the call does not fit");
        assertThat(SEEN).containsExactly("answered true", "answered false", "answered false");
    }

    @Test
    void theRuleOfJUnit4ReportsEachRunThatFailed() {
        assertThat(JUnitCore.runClasses(EveryFailureFixtures.OfJUnit4.class).getFailures())
                .extracting(Failure::getMessage)
                .satisfiesExactly(
                        first -> assertThat(first).contains("the target is frozen", "Repeat just this run"),
                        second -> assertThat(second).contains("the reply is lost"));
        assertThat(run(EveryFailureFixtures.OfJUnit4.class)).isEmpty();
    }
}
