package dev.binderemu.system.fuzz;

import dev.binderemu.replay.internal.ScenarioPlayer;
import dev.binderemu.replay.internal.backend.ReplayBackend;
import dev.binderemu.replay.internal.script.Scenario;
import dev.binderemu.replay.internal.script.ScenarioException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A scenario plays to its end, or stops at a mistake that names its file. */
final class ScenarioTarget implements Target {
    private static final String FILE = "input.binder";
    private static final int SEED_LINES = 40;

    private final ErrorLog errors = new ErrorLog();

    @Override
    public List<byte[]> seeds() throws IOException {
        return Fuzz.filesIn(Path.of("..", "conformance", "topics"), ".binder").stream()
                .map(ScenarioTarget::firstSteps)
                .toList();
    }

    private static byte[] firstSteps(byte[] transcript) {
        return new String(transcript, StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.isEmpty() && !line.startsWith(" ") && !line.startsWith("#"))
                .limit(SEED_LINES)
                .collect(Collectors.joining("\n"))
                .getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public void feed(byte[] input) {
        try (ScenarioPlayer player = new ScenarioPlayer(Scenario.parse(FILE, input), ReplayBackend.direct())) {
            player.forEachRemaining(played -> {});
        } catch (ScenarioException mistake) {
            if (!mistake.getMessage().startsWith(FILE + ":")) {
                throw mistake;
            }
        }
        errors.requireNone();
    }

    @Override
    public void close() {
        errors.close();
    }
}
