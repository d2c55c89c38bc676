package dev.binderemu.driverclient.internal.descriptor;

import com.sun.jna.Memory;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A request or an answer on the driver's socket for descriptors: one byte of kind and a ticket, with at most one
 * descriptor beside them as {@code SCM_RIGHTS}.
 *
 * @param fd a number that stays the sender's, becomes the receiver's, or is {@link #NO_FD}
 */
public record DepotMessage(Kind kind, DescriptorTicket ticket, int fd) {
    public static final int NO_FD = -1;

    private static final int BYTES = 1 + DescriptorTicket.BYTES;
    private static final int SCM_RIGHTS = 1;

    // One block of memory holds struct msghdr, then its iovec, its control message and the bytes.
    private static final int MSG_IOV = 16;
    private static final int MSG_IOVLEN = 24;
    private static final int MSG_CONTROL = 32;
    private static final int MSG_CONTROLLEN = 40;
    private static final int IOVEC = 56;
    private static final int CONTROL = 72;
    private static final int DATA = 96;

    /** The number on the wire is the ordinal, so new constants go last. */
    public enum Kind {
        /** Leaves a descriptor with the driver. The answer has its ticket. */
        DEPOSIT,
        /** Asks for the descriptor of a ticket. */
        COLLECT,
        /** Has the driver close a deposit if no transaction has taken it. There is no answer. */
        WITHDRAW,
        DONE,
        UNKNOWN_TICKET,
        /** The driver holds its limit of descriptors. */
        FULL,
        /** The driver cannot make native calls. */
        UNSUPPORTED,
        /** The driver has no room for this connection. */
        CROWDED
    }

    public static DepotMessage of(Kind kind) {
        return new DepotMessage(kind, DescriptorTicket.NONE, NO_FD);
    }

    /** The message without its descriptor. */
    public ByteBuffer bytes() {
        ByteBuffer bytes = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);
        return ticket.write(bytes.put((byte) kind.ordinal())).flip();
    }

    public void send(Posix posix, int socket) throws IOException {
        int header = posix.abi.controlHeader();
        try (Memory block = newBlock()) {
            block.write(DATA, bytes().array(), 0, BYTES);
            if (fd != NO_FD) {
                addControl(block, header);
                block.setInt(CONTROL, header + Integer.BYTES);
                block.write(CONTROL + header - 8, new int[] {posix.abi.socketLevel(), SCM_RIGHTS, fd}, 0, 3);
            }
            if (posix.call("sendmsg", () -> posix.libc.sendmsg(socket, block, 0)) != BYTES) {
                throw new IOException("the socket took only part of a message");
            }
        }
    }

    /** There is room for one descriptor, so the kernel closes any more that a peer sends. */
    public static DepotMessage receive(Posix posix, int socket) throws IOException {
        int header = posix.abi.controlHeader();
        try (Memory block = newBlock()) {
            addControl(block, header);
            int length = posix.call("recvmsg", () -> posix.libc.recvmsg(socket, block, 0));
            boolean hasFd = block.getInt(CONTROL) >= header + Integer.BYTES
                    && block.getInt(CONTROL + header - 8) == posix.abi.socketLevel()
                    && block.getInt(CONTROL + header - 4) == SCM_RIGHTS;
            int fd = hasFd ? block.getInt(CONTROL + header) : NO_FD;
            ByteBuffer bytes = ByteBuffer.wrap(block.getByteArray(DATA, BYTES)).order(ByteOrder.LITTLE_ENDIAN);
            int kind = Byte.toUnsignedInt(bytes.get());
            if (length == BYTES && kind < Kind.values().length) {
                return new DepotMessage(Kind.values()[kind], DescriptorTicket.read(bytes), fd);
            }
            if (hasFd) {
                posix.close(fd);
            }
            throw length == 0 ? new EOFException("the peer hung up") : new IOException("the message is malformed");
        }
    }

    private static Memory newBlock() {
        Memory block = new Memory(DATA + BYTES);
        block.clear();
        block.setPointer(MSG_IOV, block.share(IOVEC));
        block.setInt(MSG_IOVLEN, 1);
        block.setPointer(IOVEC, block.share(DATA));
        block.setLong(IOVEC + Long.BYTES, BYTES);
        return block;
    }

    private static void addControl(Memory block, int header) {
        block.setPointer(MSG_CONTROL, block.share(CONTROL));
        block.setInt(MSG_CONTROLLEN, header + Integer.BYTES);
    }
}
