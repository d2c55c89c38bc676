package dev.binderemu.protocol.internal.abi;

import java.nio.ByteBuffer;

/**
 * {@code struct binder_transaction_data}.
 *
 * @param target the handle (its low 32 bits) in a command, the node's pointer in a return
 * @param buffer the address of the data
 * @param offsets the address of the objects' offsets, 8 bytes each
 */
public record TransactionData(
        long target,
        long cookie,
        int code,
        int flags,
        int senderPid,
        int senderUid,
        long dataSize,
        long offsetsSize,
        long buffer,
        long offsets) {
    public static final int BYTES = 64;

    public static final int TF_ONE_WAY = 0x01;
    public static final int TF_STATUS_CODE = 0x08;
    public static final int TF_ACCEPT_FDS = 0x10;
    public static final int TF_CLEAR_BUF = 0x20;
    public static final int TF_UPDATE_TXN = 0x40;

    /** Reads at the position of a little-endian buffer, and moves it on. */
    public static TransactionData read(ByteBuffer in) {
        return new TransactionData(
                in.getLong(),
                in.getLong(),
                in.getInt(),
                in.getInt(),
                in.getInt(),
                in.getInt(),
                in.getLong(),
                in.getLong(),
                in.getLong(),
                in.getLong());
    }

    /** Writes at the position of a little-endian buffer, and moves it on. */
    public void write(ByteBuffer out) {
        out.putLong(target).putLong(cookie).putInt(code).putInt(flags);
        out.putInt(senderPid).putInt(senderUid);
        out.putLong(dataSize).putLong(offsetsSize).putLong(buffer).putLong(offsets);
    }

    public int handle() {
        return (int) target;
    }

    public boolean has(int flag) {
        return (flags & flag) != 0;
    }
}
