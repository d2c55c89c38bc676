package dev.binderemu.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.cli.internal.trace.TraceLine;
import dev.binderemu.driver.internal.insight.history.HistoryEntry;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

class CallFilterTest {
    private static final String THREW = """
            {"author": {"pid": 2, "name": "storage"},
             "note": {"kind": "exception", "text": "It threw.", "stack": "\\tat a.B.c(B.java:3)"}}""";

    private static HistoryEntry entry(String outcome, String notes) {
        String json = """
                {"call": {"from": {"pid": 1, "process": "app"}, "outcome": "%s", "endedAt": 5},
                 "explanation": [], "notes": [%s]}""".formatted(outcome, notes);
        return JsonMapper.builder()
                .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
                .build()
                .readValue(json, HistoryEntry.class);
    }

    @Test
    void failuresInTheDriverAndAboveItHaveAFilterEach() {
        assertThat(CommandLine.populateCommand(new CallFilter(), "--failed"))
                .accepts(entry("FAILED", ""))
                .rejects(entry("REPLIED", THREW));
        assertThat(CommandLine.populateCommand(new CallFilter(), "--failed-above-driver"))
                .accepts(entry("REPLIED", THREW))
                .rejects(entry("FAILED", ""), entry("REPLIED", ""));
    }

    @Test
    void aTraceQuotesTheProcessWithItsStack() {
        assertThat(new TraceLine("binder", entry("REPLIED", THREW), 9).text())
                .contains("FAILED above the driver", "process 2 (storage) says: It threw.", "at a.B.c(B.java:3)");
    }
}
