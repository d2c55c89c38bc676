package dev.binderemu.inspector.internal;

import dev.binderemu.driver.internal.insight.Snapshot;
import dev.binderemu.driver.internal.insight.history.Entry;
import dev.binderemu.driver.internal.insight.history.Page;
import dev.binderemu.driver.internal.insight.why.Finding;
import dev.binderemu.driver.internal.insight.why.Why;
import dev.binderemu.replay.internal.Played;
import dev.binderemu.replay.internal.Player;
import dev.binderemu.replay.internal.backend.Backend;
import dev.binderemu.replay.internal.script.Mistake;
import dev.binderemu.replay.internal.script.Scenario;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One play of a scenario on an unused driver. */
final class Playback implements AutoCloseable {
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
            List<Entry> entries) {}

    record State(Snapshot snapshot, List<Finding> findings) {}

    private final String name;
    private final Player player;
    private int lines;
    private long answerChars;

    private Playback(Scenario scenario) {
        this.name = scenario.name();
        this.player = new Player(scenario, Backend.direct());
    }

    /** What went before a step that cannot be taken is what explains it, so that is kept. */
    static Transcript transcript(Scenario scenario) {
        List<Turn> turns = new ArrayList<>();
        try (Playback playback = new Playback(scenario)) {
            for (long cursor = 0; playback.player.hasNext(); ) {
                Played played = playback.next();
                Page page = playback.player.host().insight().history(cursor, true);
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
        } catch (Mistake mistake) {
            return new Transcript(turns, mistake.getMessage());
        }
    }

    static State stateAfter(Scenario scenario, long steps) {
        try (Playback playback = new Playback(scenario)) {
            for (long taken = 0; taken < steps && playback.player.hasNext(); ) {
                taken += isStep(playback.next()) ? 1 : 0;
            }
            Snapshot snapshot = playback.player.host().insight().snapshot();
            return new State(snapshot, Why.stuck(List.of(snapshot)));
        }
    }

    private Played next() {
        Played played = player.next();
        answerChars += played.answer().stream().mapToLong(String::length).sum();
        if (++lines > MAX_LINES || answerChars > MAX_ANSWER_CHARS) {
            throw new Mistake(
                    name,
                    played.line().number(),
                    "the inspector stops after 10,000 lines or 4 MiB of answers; 'binder replay' plays on");
        }
        return played;
    }

    private static boolean isStep(Played played) {
        return played.line().step() != null;
    }

    @Override
    public void close() {
        player.close();
    }
}
