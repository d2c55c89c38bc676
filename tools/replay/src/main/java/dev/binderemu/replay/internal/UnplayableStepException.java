package dev.binderemu.replay.internal;

/** A step that is spelled rightly, but cannot be taken. The player adds the file and the line. */
final class UnplayableStepException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnplayableStepException(String cause) {
        super(cause);
    }
}
