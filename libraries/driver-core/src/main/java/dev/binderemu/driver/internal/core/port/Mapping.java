package dev.binderemu.driver.internal.core.port;

import java.nio.ByteBuffer;

/** The bytes of a receive buffer. The driver only writes them: the receiver may be able to, so none are read back. */
public interface Mapping {
    /** Copies from {@code source}, whose position is neither used nor changed. */
    void write(int offset, ByteBuffer source, int index, int length);

    /** As {@link #write}, for a caller that copes with bad pages itself, and so must hear of one. */
    default void writeUnguarded(int offset, ByteBuffer source, int index, int length) {
        write(offset, source, index, length);
    }

    void zero(int offset, int length);

    /** Whether the bytes take the driver's own memory. */
    default boolean isOnHeap() {
        return false;
    }

    /** Nothing lies in this range, so the pages that are wholly inside it may be given back. */
    default void discard(int offset, int length) {}
}
