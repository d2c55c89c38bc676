package dev.binderemu.replay.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.driver.internal.insight.DriverMonitor;
import dev.binderemu.driver.internal.insight.history.CallHistory;
import dev.binderemu.driver.internal.insight.history.ChromeTrace;
import dev.binderemu.driver.internal.insight.history.HistoryEntry;
import dev.binderemu.driver.internal.insight.history.HistoryPage;
import dev.binderemu.driver.internal.insight.why.ContextEvidence;
import dev.binderemu.driver.internal.insight.why.WhyReport;
import dev.binderemu.replay.internal.backend.ReplayBackend;
import dev.binderemu.replay.internal.script.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What history and snapshots say of calls whose every command is known. */
class HistoryTest {
    private static final String OPENING = """
            1000 open
            1000 mmap 4096
            1000 BINDER_SET_CONTEXT_MGR
            1000 BINDER_VERSION
            2000 open
            2000 mmap 4096
            2000 BINDER_VERSION
            """;

    private static final String ONE_WAY_CALL = "2000 BC_TRANSACTION flags=1 ; read\n1000 read\n1000 BC_FREE_BUFFER 0\n";

    private ScenarioPlayer player;
    private DriverMonitor insight;

    private void load(String steps) {
        player = new ScenarioPlayer(Transcripts.scenario(OPENING + steps), ReplayBackend.direct());
        insight = player.host().insight();
        play((int) OPENING.lines().count());
    }

    private void play(int steps) {
        for (int step = 0; step < steps; step++) {
            player.next();
        }
    }

    @AfterEach
    void close() {
        player.close();
    }

    @Test
    void aCallHasItsCommandsInTheOrderInWhichTheyPassed() {
        load("""
                2000 BC_TRANSACTION code=7 size=3 ; read
                1000 read
                1000 BC_FREE_BUFFER 0 ; BC_REPLY size=2 ; read
                2000 BC_FREE_BUFFER 0
                """);
        play(4);
        HistoryEntry entry = insight.history(0, true).entries().get(0);

        assertThat(entry.call().commands())
                .extracting(step -> (step.byCaller() ? "caller " : "") + step.command())
                .containsExactly(
                        "caller BC_TRANSACTION",
                        "BR_TRANSACTION",
                        "BC_FREE_BUFFER",
                        "BC_REPLY",
                        "BR_TRANSACTION_COMPLETE",
                        "caller BR_TRANSACTION_COMPLETE",
                        "caller BR_REPLY",
                        "caller BC_FREE_BUFFER");
        assertThat(entry.call().outcome()).isEqualTo(CallView.Outcome.REPLIED);
        assertThat(entry.payload()).isEqualTo("070809");
        assertThat(entry.replyPayload()).isEqualTo("0001");
        assertThat(insight.history(0, false).entries().get(0).payload()).isNull();
    }

    @Test
    void aSensitiveCallLeavesNoPayloadNorDoesItsReply() {
        load("2000 BC_TRANSACTION flags=0x20 size=8 ; read\n1000 read\n1000 BC_REPLY size=8 ; read\n");
        play(3);
        HistoryEntry entry = insight.history(0, true).entries().get(0);

        assertThat(entry.call().replyBytes()).isEqualTo(8);
        assertThat(entry.payload()).isNull();
        assertThat(entry.replyPayload()).isNull();
    }

    @Test
    void aCursorBringsOnlyWhatHasChanged() {
        load(ONE_WAY_CALL + ONE_WAY_CALL);
        play(4);
        long cursor = insight.history(0, false).cursor();
        assertThat(insight.history(cursor, false).entries()).isEmpty();

        play(1);
        assertThat(insight.history(cursor, false).entries())
                .extracting(entry -> entry.call().outcome())
                .containsExactly(CallView.Outcome.SERVING);
    }

    @Test
    void theRingIsBoundedAndACallThatOutlastsItComesBackWhenItEnds() {
        int calls = CallHistory.DEFAULT_CAPACITY + 1;
        load("2001 BINDER_VERSION\n2001 BC_TRANSACTION code=9 ; read\n"
                + "2000 BC_TRANSACTION handle=5 ; read\n".repeat(calls) + "1000 kill\n");
        play(2 + calls);
        HistoryPage full = insight.history(0, false);
        assertThat(full.total()).isEqualTo(calls + 1);
        assertThat(full.entries())
                .hasSize(CallHistory.DEFAULT_CAPACITY)
                .noneMatch(entry -> entry.call().code() == 9);

        play(1);
        assertThat(insight.history(full.cursor(), false).entries())
                .singleElement()
                .matches(entry -> entry.call().code() == 9);
    }

    @Test
    void aNestedCallKnowsItsParentAndBothSidesGetSlicesWithAFlow() {
        load("""
                2000 BC_TRANSACTION objects=binder:0x10:0x11 ; read
                1000 read
                1000 BC_TRANSACTION handle=1 ; read
                """);
        play(3);
        HistoryPage page = insight.history(0, false);
        ChromeTrace trace = new ChromeTrace();
        trace.add(page, entry -> true);

        assertThat(page.entries().get(1).call().parent())
                .isEqualTo(page.entries().get(0).call().id());
        assertThat((List<?>) trace.document().get("traceEvents"))
                .map(event -> ((Map<?, ?>) event).get("ph") + " " + ((Map<?, ?>) event).get("pid"))
                .containsExactly("X 2000", "X 1000", "s 2000", "f 1000", "X 1000", "X 2000", "s 1000", "f 2000");
    }

    @Test
    void lookingAfterEveryStepChangesNoTranscript() throws IOException {
        load("");
        try (Stream<Path> files = Files.walk(Transcripts.RECORDED)) {
            List<Path> recorded = files.filter(file -> file.toString().endsWith(".binder"))
                    .sorted()
                    .toList();
            assertThat(recorded).isNotEmpty();
            IntStream.range(0, recorded.size())
                    .filter(index -> index % 8 == 0)
                    .mapToObj(recorded::get)
                    .forEach(HistoryTest::playAndLook);
        }
    }

    private static void playAndLook(Path file) {
        try (ScenarioPlayer looked = new ScenarioPlayer(Scenario.read(file), ReplayBackend.direct())) {
            long cursor = 0;
            while (looked.hasNext()) {
                assertThat(looked.next().difference()).as("%s", file).isEmpty();
                cursor = looked.host().insight().history(cursor, true).cursor();
                assertThat(WhyReport.of(List.of(ContextEvidence.of(looked.host().insight())), 1)
                                .text())
                        .doesNotContain("null");
            }
        }
    }
}
