package dev.binderemu.runtime.internal.parcel;

import dev.binderemu.protocol.internal.note.CallNote;
import org.jspecify.annotations.Nullable;

/** What has happened to a Parcel's content, as far as that can explain a failure. No read or write depends on it. */
public final class ParcelEvidence {
    private int reach;
    private long missing;
    private @Nullable Exception written;
    private @Nullable CallNote origin;
    private @Nullable String wrongToken;

    /** The bytes up to here have been read, skipped or copied. */
    void reached(int offset) {
        reach = Math.max(reach, offset);
    }

    void lacked(long bytes) {
        missing += bytes;
    }

    /** A reader that starts over was only trying. */
    void rewound() {
        missing = 0;
    }

    int reach() {
        return reach;
    }

    /** How many bytes reads have asked for beyond the end. */
    public long missing() {
        return missing;
    }

    void wrote(Exception thrown) {
        written = thrown;
    }

    /** The exception that this reply holds, in the process that wrote it. */
    public @Nullable Exception written() {
        return written;
    }

    public void setOrigin(@Nullable CallNote thrownAt) {
        origin = thrownAt;
    }

    /** Where the exception that this reply holds was thrown, in the process that received it. */
    @Nullable
    CallNote origin() {
        return origin;
    }

    void tokenWasWrong(String how) {
        wrongToken = how;
    }

    public @Nullable String wrongToken() {
        return wrongToken;
    }

    void clear() {
        reach = 0;
        missing = 0;
        written = null;
        origin = null;
        wrongToken = null;
    }
}
