package dev.binderemu.replay.internal;

import dev.binderemu.replay.internal.backend.ReplayBackend;
import dev.binderemu.replay.internal.script.Scenario;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Plays scenarios for tests. */
final class Transcripts {
    static final Path RECORDED = Path.of("../../tests/conformance");

    private Transcripts() {}

    static Scenario scenario(String text) {
        return Scenario.parse("test.binder", text.getBytes(StandardCharsets.UTF_8));
    }

    static List<PlayedLine> play(Scenario scenario, ReplayBackend backend) {
        List<PlayedLine> played = new ArrayList<>();
        try (ScenarioPlayer player = new ScenarioPlayer(scenario, backend)) {
            player.forEachRemaining(played::add);
        }
        return played;
    }

    static String text(List<PlayedLine> played) {
        return played.stream().map(PlayedLine::transcript).collect(Collectors.joining());
    }
}
