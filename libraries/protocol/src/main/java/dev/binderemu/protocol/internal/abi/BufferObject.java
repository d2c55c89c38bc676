package dev.binderemu.protocol.internal.abi;

/** Field offsets and the flag of {@code struct binder_buffer_object}, which names a scatter-gather buffer. */
public final class BufferObject {
    public static final int FLAGS = 4;
    public static final int ADDRESS = 8;
    public static final int LENGTH = 16;
    public static final int PARENT = 24;
    public static final int PARENT_OFFSET = 32;

    public static final int HAS_PARENT = 1;

    private BufferObject() {}
}
