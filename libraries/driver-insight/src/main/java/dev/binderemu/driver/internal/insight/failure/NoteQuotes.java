package dev.binderemu.driver.internal.insight.failure;

import dev.binderemu.driver.internal.core.record.AuthoredNote;
import dev.binderemu.driver.internal.insight.text.Wording;
import dev.binderemu.protocol.internal.note.CallNote;
import java.util.List;
import java.util.stream.Stream;

/** Notes as lines that are safe to print. */
public final class NoteQuotes {
    private NoteQuotes() {}

    /** A note is only its author's word, so every line of its text says whose. Its stack trace is indented. */
    public static List<String> of(List<AuthoredNote> notes) {
        return notes.stream()
                .flatMap(said -> Stream.concat(
                        said.note().text().lines().map(line -> said.author() + " says: " + line), stackOf(said.note())))
                .map(Wording::plain)
                .toList();
    }

    public static Stream<String> stackOf(CallNote note) {
        return note.stack().lines().map(line -> Wording.plain("  " + line.replace("\t", "    ")));
    }
}
