package dev.binderemu.protocol.internal.wire;

import org.jspecify.annotations.Nullable;

/** How a process ends, as {@link Op#ENDING} tells it. The number on the wire is the ordinal. */
public enum ProcessEnding {
    /** It has ended with a status. */
    EXITED,
    /** Root or a test is about to kill it. */
    KILLED,
    KILLED_ITSELF,
    /** It obeys a {@link Section#KILL}. */
    KILLED_BY_FAULT;

    /** The argument: the pid, the ordinal and the exit status, 4 bytes each. */
    public static final int BYTES = 12;

    public static @Nullable ProcessEnding of(int number) {
        return number >= 0 && number < values().length ? values()[number] : null;
    }
}
