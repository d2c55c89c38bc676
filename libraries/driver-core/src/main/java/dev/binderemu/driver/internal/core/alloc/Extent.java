package dev.binderemu.driver.internal.core.alloc;

import org.jspecify.annotations.Nullable;

/** A piece of a mapping: either a gap, or the room of one transaction. */
public final class Extent {
    final int offset;
    int size;
    boolean free = true;

    /** Orders the gaps of one size: the smaller number was freed first. */
    long freedAt;

    /** The pid that uses the piece. A gap remembers the last one that used its start. */
    int sender;

    boolean oneWay;
    boolean spamSuspect;

    @Nullable
    Extent previous;

    @Nullable
    Extent next;

    Extent(int offset, int size) {
        this.offset = offset;
        this.size = size;
    }

    public int offset() {
        return offset;
    }

    public int size() {
        return size;
    }

    public boolean isFree() {
        return free;
    }

    /** Whether this is the piece with which its sender was found to be flooding the receiver. */
    public boolean isSpamSuspect() {
        return spamSuspect;
    }

    /** Keeps the first {@code kept} bytes, and returns the rest as a new gap. */
    Extent split(int kept) {
        Extent rest = new Extent(offset + kept, size - kept);
        size = kept;
        rest.link(next);
        link(rest);
        return rest;
    }

    void absorb(Extent following) {
        size += following.size;
        link(following.next);
    }

    private void link(@Nullable Extent following) {
        next = following;
        if (following != null) {
            following.previous = this;
        }
    }
}
