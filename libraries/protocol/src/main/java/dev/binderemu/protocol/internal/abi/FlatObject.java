package dev.binderemu.protocol.internal.abi;

/** Field offsets and flags of {@code struct flat_binder_object}, whose shape {@code binder_fd_object} shares. */
public final class FlatObject {
    public static final int TYPE = 0;
    public static final int FLAGS = 4;
    /** An 8-byte pointer, or a 4-byte handle or descriptor. */
    public static final int VALUE = 8;

    public static final int COOKIE = 16;
    public static final int BYTES = 24;

    public static final int PRIORITY_MASK = 0xff;
    public static final int ACCEPTS_FDS = 0x100;
    public static final int TXN_SECURITY_CTX = 0x1000;

    private FlatObject() {}
}
