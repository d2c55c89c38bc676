package dev.binderemu.protocol.internal.abi;

/** Field offsets in {@code struct binder_write_read}. Every field has 8 bytes. */
public final class WriteRead {
    public static final int WRITE_SIZE = 0;
    public static final int WRITE_CONSUMED = 8;
    public static final int WRITE_BUFFER = 16;
    public static final int READ_SIZE = 24;
    public static final int READ_CONSUMED = 32;
    public static final int READ_BUFFER = 40;
    public static final int BYTES = 48;

    private WriteRead() {}
}
