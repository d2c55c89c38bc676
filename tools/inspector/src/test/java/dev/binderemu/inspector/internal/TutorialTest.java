package dev.binderemu.inspector.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.replay.internal.PlayedLine;
import dev.binderemu.replay.internal.ScenarioPlayer;
import dev.binderemu.replay.internal.backend.ReplayBackend;
import dev.binderemu.replay.internal.script.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class TutorialTest {
    /** A block of transcript, with the number of its first step in the paragraph's bold lead. */
    private static final Pattern EXCERPT = Pattern.compile("(?s)\\*\\*Steps? (\\d+).*?```transcript\n(.*?)```");

    @Test
    void everyAnswerInTheTutorialIsWhatTheDriverGivesAtThatStep() throws IOException {
        List<String> steps = play(Path.of("../../docs/guides/tutorial.binder"));
        String tutorial = Files.readString(Path.of("../../docs/guides/binder-protocol.md"));
        List<MatchResult> excerpts = EXCERPT.matcher(tutorial).results().toList();

        assertThat(excerpts).hasSize(tutorial.split("```transcript").length - 1);
        assertThat(excerpts).allSatisfy(excerpt -> {
            int first = Integer.parseInt(excerpt.group(1)) - 1;
            int count = (int) excerpt.group(2)
                    .lines()
                    .filter(line -> !line.startsWith(" "))
                    .count();
            assertThat(excerpt.group(2)).isEqualTo(String.join("", steps.subList(first, first + count)));
        });
        assertThat(String.join(
                        "", excerpts.stream().map(excerpt -> excerpt.group(2)).toList()))
                .containsSubsequence("open", "mmap", "BR_REPLY", "BR_DEAD_BINDER");
    }

    @Test
    void theExerciseFailsAtStep19AndSaysWhy() throws IOException {
        String edited =
                Files.readString(Path.of("../../docs/guides/tutorial.binder")).replace("size=100", "size=2000000");

        List<ScenarioPlayback.Turn> steps =
                ScenarioPlayback.transcript(Scenario.parse("copy", edited.getBytes(UTF_8))).lines().stream()
                        .filter(ScenarioPlayback.Turn::step)
                        .toList();

        assertThat(steps.get(18).answer()).contains("    BR_FAILED_REPLY");
        assertThat(steps.get(18).explanations()).singleElement().asString().contains("2000000 bytes");
    }

    private static List<String> play(Path file) {
        List<PlayedLine> lines = new ArrayList<>();
        try (ScenarioPlayer player = new ScenarioPlayer(Scenario.read(file), ReplayBackend.direct())) {
            player.forEachRemaining(lines::add);
        }
        return lines.stream()
                .filter(played -> played.line().step() != null)
                .map(PlayedLine::transcript)
                .toList();
    }
}
