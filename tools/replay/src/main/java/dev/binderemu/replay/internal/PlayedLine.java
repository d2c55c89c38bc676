package dev.binderemu.replay.internal;

import dev.binderemu.replay.internal.script.Line;
import java.util.List;
import java.util.Optional;

/**
 * What one line did.
 *
 * @param answer the indented lines of the transcript
 * @param explanations what the emulator said beside the kernel's answer, which a transcript leaves out
 */
public record PlayedLine(Line line, List<String> answer, List<String> explanations) {
    /** The line and its answer, as a transcript has them. */
    public String transcript() {
        StringBuilder text = new StringBuilder(line.text()).append('\n');
        answer.forEach(part -> text.append(part).append('\n'));
        return text.toString();
    }

    /** Where the answer first departs from the recorded one. Editors turn indents into tabs, so blanks do not count. */
    public Optional<String> difference() {
        List<String> recorded = line.recorded();
        for (int at = 0; at < Math.max(recorded.size(), answer.size()); at++) {
            String expected = words(recorded, at);
            String actual = words(answer, at);
            if (!expected.equals(actual)) {
                return Optional.of(line.text() + "\n  recorded: " + expected + "\n  answered: " + actual);
            }
        }
        return Optional.empty();
    }

    private static String words(List<String> lines, int at) {
        return at < lines.size() ? lines.get(at).strip().replaceAll(" +", " ") : "(nothing more)";
    }
}
