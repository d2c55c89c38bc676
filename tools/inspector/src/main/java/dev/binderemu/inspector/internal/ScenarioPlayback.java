package dev.binderemu.inspector.internal;

import dev.binderemu.driver.internal.insight.ContextSnapshot;
import dev.binderemu.driver.internal.insight.history.HistoryEntry;
import dev.binderemu.driver.internal.insight.history.HistoryPage;
import dev.binderemu.driver.internal.insight.why.Finding;
import dev.binderemu.driver.internal.insight.why.WhyReport;
import dev.binderemu.replay.internal.PlayedLine;
import dev.binderemu.replay.internal.ScenarioPlayer;
import dev.binderemu.replay.internal.backend.ReplayBackend;
import dev.binderemu.replay.internal.script.Scenario;
import dev.binderemu.replay.internal.script.ScenarioException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One play of a scenario on an unused driver. */
final class ScenarioPlayback implements AutoCloseable {
    private static final int MAX_LINES = 10_000;
    private static final int MAX_ANSWER_CHARS = 4 << 20;

    /** @param mistake why the lines end before the file does */
    record Transcript(List<Turn> lines, @Nullable String mistake) {}

    /**
     * @param step false for a comment or an empty line
     * @param entries the calls that the line began or changed
     */
    record Turn(
            int number,
            String text,
            boolean step,
            List<String> answer,
            List<String> explanations,
            List<HistoryEntry> entries) {}

    record State(ContextSnapshot snapshot, List<Finding> findings) {}

    private final String name;
    private final ScenarioPlayer player;
    private int lines;
    private long answerChars;

    private ScenarioPlayback(Scenario scenario) {
        this.name = scenario.name();
        this.player = new ScenarioPlayer(scenario, ReplayBackend.direct());
    }

    /** What went before a step that cannot be taken is what explains it, so that is kept. */
    static Transcript transcript(Scenario scenario) {
        List<Turn> turns = new ArrayList<>();
        try (ScenarioPlayback playback = new ScenarioPlayback(scenario)) {
            for (long cursor = 0; playback.player.hasNext(); ) {
                PlayedLine played = playback.next();
                HistoryPage page = playback.player.host().insight().history(cursor, true);
                cursor = page.cursor();
                turns.add(new Turn(
                        played.line().number(),
                        played.line().text(),
                        isStep(played),
                        played.answer(),
                        played.explanations(),
                        page.entries()));
            }
            return new Transcript(turns, null);
        } catch (ScenarioException mistake) {
            return new Transcript(turns, mistake.getMessage());
        }
    }

    static State stateAfter(Scenario scenario, long steps) {
        try (ScenarioPlayback playback = new ScenarioPlayback(scenario)) {
            for (long taken = 0; taken < steps && playback.player.hasNext(); ) {
                taken += isStep(playback.next()) ? 1 : 0;
            }
            ContextSnapshot snapshot = playback.player.host().insight().snapshot();
            return new State(snapshot, WhyReport.stuck(List.of(snapshot)));
        }
    }

    private PlayedLine next() {
        PlayedLine played = player.next();
        answerChars += played.answer().stream().mapToLong(String::length).sum();
        if (++lines > MAX_LINES || answerChars > MAX_ANSWER_CHARS) {
            throw new ScenarioException(
                    name,
                    played.line().number(),
                    "the inspector stops after 10,000 lines or 4 MiB of answers; 'binder replay' plays on");
        }
        return played;
    }

    private static boolean isStep(PlayedLine played) {
        return played.line().step() != null;
    }

    @Override
    public void close() {
        player.close();
    }
}
