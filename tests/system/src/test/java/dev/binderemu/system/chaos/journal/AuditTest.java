package dev.binderemu.system.chaos.journal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.system.chaos.journal.Event.Kind;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The audit is shown journals that were doctored, one broken promise at a time. */
class AuditTest {
    private static final String SOUND = "SENT 1, RAN 1, ANSWERED 1, SENT 2, FAILED 2, "
            + "SENT 3, ACCEPTED 3, SENT 4, ACCEPTED 4, RAN_ONE_WAY 3, RAN_ONE_WAY 4, "
            + "LINKED 5, LINKED 6, NOTIFIED 5, SETTLED 0, CALM_BEGAN 7, CALM_ENDED 7, FINISHED 0";

    @TempDir
    Path folder;

    @Test
    void aSoundJournalPasses() {
        assertThat(violationsOf(SOUND)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FAILED 2,                     |                               | 2 of JVM 0 never ended
            RAN 1,                        | RAN 1, RAN 1,                 | 1 of JVM 0 ran twice
            RAN 1,                        |                               | 1 of JVM 0 was answered and never ran
            RAN 1,                        | RAN 1, GARBLED 1,             | 1 of JVM 0 was garbled
            RAN_ONE_WAY 4,                | RAN_ONE_WAY 4, RAN_ONE_WAY 4, | 4 of JVM 0 ran twice
            RAN_ONE_WAY 3,                |                               | 3 of JVM 0 was accepted and lost
            RAN_ONE_WAY 3, RAN_ONE_WAY 4, | RAN_ONE_WAY 4, RAN_ONE_WAY 3, | 3 of JVM 0 ran out of order
            NOTIFIED 5,                   |                               | 5 of JVM 0 never fired
            NOTIFIED 5,                   | NOTIFIED 5, NOTIFIED 5,       | 5 of JVM 0 fired twice
            CALM_BEGAN 7,                 | CALM_BEGAN 7, NOTIFIED 6,     | 6 of JVM 0 fired although nothing died
            """)
    void aDoctoredJournalFails(String part, String replacement, String violation) {
        assertThat(violationsOf(SOUND.replace(part, replacement == null ? "" : replacement)))
                .containsExactly(violation);
    }

    @Test
    void aKilledCallerAndAnObjectThatDiedAreExcused() {
        assertThat(violationsOf("SENT 1, ACCEPTED 1, SENT 2")).isEmpty();
    }

    private List<String> violationsOf(String events) {
        Journal journal = new Journal(folder, 0);
        for (String event : events.split(",")) {
            String[] words = event.strip().split(" ");
            journal.write(Kind.valueOf(words[0]), Long.parseLong(words[1]), 0);
        }
        return new Audit(List.of(new Journal(folder, 0).read())).violations();
    }
}
