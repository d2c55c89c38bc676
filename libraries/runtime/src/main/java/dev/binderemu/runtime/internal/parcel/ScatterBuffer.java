package dev.binderemu.runtime.internal.parcel;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Bytes that travel beside a Parcel's data, and that a {@code binder_buffer_object} in the data stands for. */
public final class ScatterBuffer {
    private final ByteBuffer bytes;

    /** Takes the bytes over, from 0 to their limit. */
    public ScatterBuffer(ByteBuffer bytes) {
        this.bytes = bytes.order(ByteOrder.LITTLE_ENDIAN);
    }

    /** For absolute reads and writes. */
    public ByteBuffer bytes() {
        return bytes;
    }

    /** The room that it takes in a transaction. */
    public int paddedLength() {
        return (bytes.limit() + Long.BYTES - 1) & -Long.BYTES;
    }
}
