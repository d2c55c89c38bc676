package dev.binderemu.replay.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.replay.internal.backend.ReplayBackend;
import dev.binderemu.replay.internal.script.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the driver to every transcript that was recorded from Linux. */
class ConformanceTest {
    private static final Pattern FAILURE = Pattern.compile("BR_(FAILED|DEAD|FROZEN)_REPLY");

    static List<Path> transcripts() throws IOException {
        try (Stream<Path> files = Files.walk(Transcripts.RECORDED)) {
            return files.filter(file -> file.toString().endsWith(".binder"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("transcripts")
    void theDriverAnswersAsLinuxDidAndExplainsEachFailure(Path file) throws IOException {
        List<PlayedLine> played = playAndCompare(file, ReplayBackend.direct());

        for (PlayedLine step : played) {
            long failures = step.answer().stream()
                    .filter(line -> FAILURE.matcher(line.strip()).matches())
                    .count();
            assertThat(step.explanations().stream().flatMap(String::lines))
                    .as("line %d", step.line().number())
                    .hasSizeGreaterThanOrEqualTo((int) failures);
        }
    }

    @ParameterizedTest
    @MethodSource("transcripts")
    void aStockRSocketClientGetsTheSameAnswers(Path file) throws IOException {
        playAndCompare(file, ReplayBackend.rsocket());
    }

    private static List<PlayedLine> playAndCompare(Path file, ReplayBackend backend) throws IOException {
        List<PlayedLine> played = Transcripts.play(Scenario.read(file), backend);

        // The first difference makes a better message than two whole transcripts do.
        played.forEach(step -> assertThat(step.difference())
                .as("%s:%d", file, step.line().number())
                .isEmpty());
        assertThat(Transcripts.text(played)).isEqualTo(Files.readString(file));
        return played;
    }
}
