package dev.binderemu.protocol.internal.wire;

import org.jspecify.annotations.Nullable;

/**
 * What the process that received a transaction says went wrong with it. The driver cannot see that by itself.
 *
 * @param kind a short word for programs. The driver keeps kinds that it does not know.
 * @param text sentences for people
 */
public record CallNote(String kind, String text) {
    /** The sender speaks another protocol, or another version of it. */
    public static final String PROTOCOL = "protocol";

    /** The receiver understood the call, and would not do what it asked. */
    public static final String REFUSED = "refused";

    private static final int MAX_KIND_CHARS = 40;
    private static final int MAX_TEXT_CHARS = 2000;

    public CallNote {
        kind = kind.substring(0, Math.min(kind.length(), MAX_KIND_CHARS));
        text = text.substring(0, Math.min(text.length(), MAX_TEXT_CHARS));
    }

    /** Null unless there is a line with the kind, and then some text. */
    public static @Nullable CallNote parse(String section) {
        int end = section.indexOf('\n');
        String text = section.substring(end + 1).strip();
        return end <= 0 || text.isEmpty() ? null : new CallNote(section.substring(0, end), text);
    }

    public String encode() {
        return kind + "\n" + text;
    }
}
