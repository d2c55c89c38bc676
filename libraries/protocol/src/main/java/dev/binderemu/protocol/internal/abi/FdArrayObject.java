package dev.binderemu.protocol.internal.abi;

/** Field offsets in {@code struct binder_fd_array_object}. Every field has 8 bytes. */
public final class FdArrayObject {
    public static final int COUNT = 8;
    public static final int PARENT = 16;
    public static final int PARENT_OFFSET = 24;

    private FdArrayObject() {}
}
