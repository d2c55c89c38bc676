package dev.binderemu.replay.internal;

/** A step that is spelled rightly, but cannot be taken. The player adds the file and the line. */
final class Unplayable extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unplayable(String cause) {
        super(cause);
    }
}
