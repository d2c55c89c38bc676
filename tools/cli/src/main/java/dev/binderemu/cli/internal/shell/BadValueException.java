package dev.binderemu.cli.internal.shell;

/** A word of {@code service call} is not what its place needs. Nothing has been sent. */
public final class BadValueException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadValueException(String message) {
        super(message);
    }
}
