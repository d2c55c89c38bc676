package dev.binderemu.examples.everyfailure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.testkit.engine.EngineTestKit;

/** Each planted bug fails the runs that it should, and no other. */
class PlantedBugsTest {
    private static List<String> failuresOf(Class<?> planted) {
        return EngineTestKit.engine("junit-jupiter")
                .selectors(DiscoverySelectors.selectClass(planted))
                .execute()
                .allEvents()
                .failed()
                .map(event -> event.getRequiredPayload(TestExecutionResult.class)
                        .getThrowable()
                        .orElseThrow()
                        .getMessage())
                .toList();
    }

    @Test
    void theRetryChargesTwiceWhenTheReplyIsLost() {
        assertThat(failuresOf(RetryTest.Planted.class))
                .singleElement()
                .asString()
                .startsWith("call 1, IBank.charge: the reply is lost")
                .contains("expected: <500> but was: <1000>", "2. test -> bank IBank.charge: answered", "binder why")
                .endsWith("@EveryFailure(only = \"test/IBank.charge#1/1/REPLY_TOO_LARGE\")");
    }

    @Test
    void theListenerLeaksWhenItsClientDies() {
        assertThat(failuresOf(ListenerTest.Planted.class))
                .singleElement()
                .asString()
                .startsWith("call 1, INews.subscribe: the caller dies")
                .contains("The device has leaks");
    }

    /** The race is real, so on a very busy machine the run with no failure can lose it too. */
    @Test
    void theUploadIsCutShortWhenItsDataIsLate() {
        assertThat(failuresOf(OrderTest.Planted.class))
                .isNotEmpty()
                .allMatch(failure -> failure.contains("expected: <hello> but was: <>"))
                .anyMatch(failure -> failure.startsWith("call 1, IUpload.write: the call arrives late")
                        || failure.startsWith("no failure"));
    }
}
