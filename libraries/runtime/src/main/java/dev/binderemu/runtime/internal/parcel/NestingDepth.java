package dev.binderemu.runtime.internal.parcel;

import android.os.BadParcelableException;

/** How deep inside other values a Parcel is being read or written. The limit stands in for a stack overflow. */
final class NestingDepth {
    static final int LIMIT = 256;

    private int depth;

    void enter() {
        if (depth >= LIMIT) {
            throw new BadParcelableException("Values in a Parcel are nested more than " + LIMIT + " deep");
        }
        depth++;
    }

    void leave() {
        depth--;
    }

    /** For bytes that were cut out of another Parcel to be read later. */
    void continueFrom(NestingDepth outer) {
        depth = outer.depth;
    }

    void reset() {
        depth = 0;
    }
}
