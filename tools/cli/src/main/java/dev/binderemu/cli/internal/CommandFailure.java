package dev.binderemu.cli.internal;

/** Ends a command with exit status 1 and one line, which says what went wrong and what to do. */
public final class CommandFailure extends RuntimeException {
    /** What that line starts with. */
    public static final String PREFIX = "binder: ";

    private static final long serialVersionUID = 1L;

    public CommandFailure(String message) {
        super(message);
    }

    public CommandFailure(String message, Throwable cause) {
        super(message, cause);
    }
}
