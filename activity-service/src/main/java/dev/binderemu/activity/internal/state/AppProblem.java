package dev.binderemu.activity.internal.state;

/**
 * Something that went wrong for an app, in plain sentences.
 *
 * @param pid the process that it is about, or 0 if none had started
 * @param detail a stack trace, or nothing
 * @param times how often it happened, of which this is the latest
 */
public record AppProblem(Kind kind, int pid, String text, String detail, long atMillis, int times) {
    /** What kind of thing went wrong. */
    public enum Kind {
        REFUSED,
        CRASH,
        NOT_RESPONDING,
        LEAK,
        KILLED,
        NOT_STARTED
    }
}
