package dev.binderemu.zygote.internal;

import org.jspecify.annotations.Nullable;

/**
 * What an app wrote after some position.
 *
 * @param next where to go on reading
 * @param dropped how many bytes after that position are no longer kept
 * @param exitStatus present if the app has ended, and then this is the last of its output
 */
public record OutputSlice(
        byte[] stdout,
        byte[] stderr,
        Position next,
        long dropped,
        @Nullable Integer exitStatus) {

    /** Counts of bytes from the start of each stream. */
    public record Position(long stdout, long stderr) {
        public static final Position START = new Position(0, 0);
    }
}
