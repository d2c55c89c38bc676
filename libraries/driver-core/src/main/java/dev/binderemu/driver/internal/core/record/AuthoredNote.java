package dev.binderemu.driver.internal.core.record;

import dev.binderemu.driver.internal.core.failure.ProcessLabel;
import dev.binderemu.protocol.internal.note.CallNote;

/** A note, which is only the word of its author. */
public record AuthoredNote(ProcessLabel author, CallNote note) {
    public AuthoredNote withoutStack() {
        return new AuthoredNote(author, note.withoutStack());
    }
}
