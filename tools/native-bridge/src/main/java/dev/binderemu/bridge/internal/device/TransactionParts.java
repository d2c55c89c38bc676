package dev.binderemu.bridge.internal.device;

import dev.binderemu.bridge.internal.linux.RemoteMemory;
import dev.binderemu.protocol.internal.abi.BufferObject;
import dev.binderemu.protocol.internal.abi.FdArrayObject;
import dev.binderemu.protocol.internal.abi.FlatObject;
import dev.binderemu.protocol.internal.abi.ObjectType;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.wire.MessageLayout;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a transaction points at in a program's memory. Whatever is malformed is passed over, since the driver finds the
 * same fault and gives the kernel's answer.
 *
 * @param pieces the data, the offsets and the scatter-gather buffers, or none if no mapping could hold them
 * @param descriptors the address of each descriptor's number
 */
record TransactionParts(List<Piece> pieces, List<Long> descriptors) {
    /** Leaves a message room for its other sections. */
    static final int MAX_PARTS = MessageLayout.MAX_SECTIONS - 8;

    record Piece(long address, long length) {}

    static TransactionParts of(TransactionData transaction, RemoteMemory memory) {
        TransactionParts parts = new TransactionParts(new ArrayList<>(), new ArrayList<>());
        if (fits(transaction.dataSize()) && fits(transaction.offsetsSize())) {
            parts.pieces.add(new Piece(transaction.buffer(), transaction.dataSize()));
            if (transaction.offsetsSize() != 0) {
                parts.pieces.add(new Piece(transaction.offsets(), transaction.offsetsSize()));
                parts.addObjects(transaction, memory);
            }
        }
        if (!fits(parts.bytes())) {
            parts.pieces.clear();
        }
        return parts;
    }

    long bytes() {
        long bytes = 0;
        for (Piece piece : pieces) {
            bytes += piece.length();
        }
        return bytes;
    }

    int count() {
        return pieces.size() + descriptors.size();
    }

    private void addObjects(TransactionData transaction, RemoteMemory memory) {
        ByteBuffer offsets = memory.readSome(transaction.offsets(), transaction.offsetsSize());
        ByteBuffer data = memory.view(transaction.buffer(), transaction.dataSize());
        Map<Long, Piece> buffers = new HashMap<>();
        for (long index = 0; offsets.remaining() >= Long.BYTES && count() < MAX_PARTS; index++) {
            long offset = offsets.getLong();
            boolean inside = offset >= 0 && offset <= data.capacity() - Integer.BYTES;
            int at = (int) offset;
            ObjectType type = inside ? ObjectType.of(data.getInt(at)) : null;
            if (type == null || type.size() > data.capacity() - at) {
                return;
            }
            if (type == ObjectType.FD) {
                descriptors.add(transaction.buffer() + at + FlatObject.VALUE);
            } else if (type == ObjectType.FDA) {
                addArray(data, at, buffers.get(data.getLong(at + FdArrayObject.PARENT)));
            } else if (type == ObjectType.PTR && fits(data.getLong(at + BufferObject.LENGTH))) {
                Piece buffer =
                        new Piece(data.getLong(at + BufferObject.ADDRESS), data.getLong(at + BufferObject.LENGTH));
                buffers.put(index, buffer);
                pieces.add(buffer);
            }
        }
    }

    private void addArray(ByteBuffer data, int at, @Nullable Piece parent) {
        long count = data.getLong(at + FdArrayObject.COUNT);
        long offset = data.getLong(at + FdArrayObject.PARENT_OFFSET);
        if (parent != null && fits(count) && fits(offset) && offset + count * Integer.BYTES <= parent.length()) {
            for (long index = 0; index < count && count() < MAX_PARTS; index++) {
                descriptors.add(parent.address() + offset + index * Integer.BYTES);
            }
        }
    }

    private static boolean fits(long size) {
        return size >= 0 && size <= MessageLayout.MAX_REGION;
    }
}
