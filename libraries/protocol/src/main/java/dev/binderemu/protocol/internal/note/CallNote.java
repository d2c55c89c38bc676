package dev.binderemu.protocol.internal.note;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a process says went wrong with a transaction, or in itself. The driver cannot see that.
 *
 * @param kind a short word for programs. The driver keeps kinds that it does not know.
 * @param text sentences for people
 * @param stack a Java stack trace, or nothing. It holds the app's own messages and frames, so not everyone may see it.
 */
public record CallNote(String kind, String text, String stack) {
    /** The key of a note that is about its process, and about no transaction. */
    public static final long ABOUT_PROCESS = 0;

    /** The key of a note about the transaction that the same ioctl sends. */
    public static final long ABOUT_SEND = 1;

    /** The sender speaks another protocol, or another version of it. */
    public static final String PROTOCOL = "protocol";

    /** The receiver understood the call, and would not do what it asked. */
    public static final String REFUSED = "refused";

    /** The service threw, and the reply holds the exception. */
    public static final String EXCEPTION = "exception";

    /** The service threw an exception that no reply can hold. */
    public static final String SWALLOWED_EXCEPTION = "swallowed_exception";

    /** The service threw in a one-way call. */
    public static final String LOST_EXCEPTION = "lost_exception";

    public static final String WRONG_INTERFACE = "wrong_interface";
    public static final String UNKNOWN_CODE = "unknown_code";
    public static final String UNREAD_DATA = "unread_data";
    public static final String READ_PAST_END = "read_past_end";
    public static final String CLASS_NOT_FOUND = "class_not_found";

    /** Strict mode has refused something, or would have. */
    public static final String STRICT = "strict";

    /** The process is about to end of an uncaught exception, whose class is the text. */
    public static final String CRASH = "crash";

    /** What takes the room in a transaction that is too large. It adds to the driver's own explanation. */
    public static final String SIZE = "size";

    /** The kinds of failure that are counted by name. */
    public static final List<String> FAILURES = List.of(
            EXCEPTION,
            SWALLOWED_EXCEPTION,
            LOST_EXCEPTION,
            WRONG_INTERFACE,
            UNKNOWN_CODE,
            UNREAD_DATA,
            READ_PAST_END,
            CLASS_NOT_FOUND,
            STRICT,
            CRASH,
            PROTOCOL,
            REFUSED);

    private static final int MAX_KIND_CHARS = 40;
    private static final int MAX_TEXT_CHARS = 2000;
    private static final int MAX_STACK_CHARS = 12_000;
    private static final int BRIEF_CHARS = 300;
    private static final char BEFORE_STACK = '\f';

    public CallNote {
        kind = cut(kind, MAX_KIND_CHARS);
        text = cut(text, MAX_TEXT_CHARS).replace(BEFORE_STACK, '?');
        stack = cut(stack, MAX_STACK_CHARS);
    }

    public CallNote(String kind, String text) {
        this(kind, text, "");
    }

    private static String cut(String whole, int chars) {
        return whole.substring(0, Math.min(whole.length(), chars));
    }

    /** Null unless there is a line with the kind, and then some text. */
    public static @Nullable CallNote parse(String section) {
        int end = section.indexOf('\n');
        int stackAt = section.indexOf(BEFORE_STACK, end + 1);
        String text = section.substring(end + 1, stackAt < 0 ? section.length() : stackAt)
                .strip();
        String stack = stackAt < 0 ? "" : section.substring(stackAt + 1);
        return end <= 0 || text.isEmpty() ? null : new CallNote(section.substring(0, end), text, stack);
    }

    public String encode() {
        return kind + "\n" + text + (stack.isEmpty() ? "" : BEFORE_STACK + stack);
    }

    public CallNote withoutStack() {
        return new CallNote(kind, text);
    }

    /** What is kept of an old note. */
    public CallNote brief() {
        return new CallNote(kind, cut(text, BRIEF_CHARS));
    }
}
