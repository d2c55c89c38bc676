package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.port.CallerMemory;
import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.protocol.internal.abi.BufferObject;
import dev.binderemu.protocol.internal.abi.FdArrayObject;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The extra buffers of a transaction, with which HIDL sends a tree of structs without flattening it. A buffer may name
 * the place in an earlier one that points to it, and the driver makes that point to the copy. A descriptor array names
 * a run of descriptors in a buffer. Such places must come depth first and in rising order, so no two can overlap.
 */
final class ScatterGather {
    private final Syscall call;
    private final Buffer buffer;
    private final ObjectTranslator translator;

    /** By the index of their objects. */
    private final Map<Long, Piece> pieces = new LinkedHashMap<>();

    private int nextPosition;

    /** The piece that was last added or patched. Only it and its ancestors can still be patched. */
    private @Nullable Piece latest;

    /** Bytes of a piece that do not come from the sender: a pointer to {@code child}, or else descriptors. */
    private record Patch(int offset, int length, @Nullable Piece child) {}

    private static final class Piece {
        final long senderAddress;
        final int length;
        final int position;
        final int objectPosition;
        final List<Patch> patches = new ArrayList<>();

        @Nullable
        Piece parent;

        /** Unsigned. */
        long patchedUpTo;

        Piece(long senderAddress, int length, int position, int objectPosition) {
            this.senderAddress = senderAddress;
            this.length = length;
            this.position = position;
            this.objectPosition = objectPosition;
        }

        void patch(long offset, long size, @Nullable Piece child) throws SendFailure {
            if (size > length || offset < 0 || offset > length - size) {
                throw SendFailure.invalid("A pointer or descriptor array does not fit into its parent buffer.");
            }
            patches.add(new Patch((int) offset, (int) size, child));
        }
    }

    ScatterGather(Syscall call, Buffer buffer, ObjectTranslator translator) {
        this.call = call;
        this.buffer = buffer;
        this.translator = translator;
        this.nextPosition = buffer.layout.extraStart();
    }

    void addBuffer(ByteBuffer object, int index, int objectPosition) throws SendFailure {
        long length = object.getLong(BufferObject.LENGTH);
        if (length < 0 || length > buffer.layout.securityContextStart() - nextPosition) {
            throw SendFailure.invalid("The scatter-gather buffers are larger than the size that was given for them.");
        }
        Piece piece = new Piece(object.getLong(BufferObject.ADDRESS), (int) length, nextPosition, objectPosition);
        nextPosition += (int) BufferLayout.align(length);
        object.putLong(BufferObject.ADDRESS, buffer.address(piece.position));
        if ((object.getInt(BufferObject.FLAGS) & BufferObject.HAS_PARENT) != 0) {
            long offset = object.getLong(BufferObject.PARENT_OFFSET);
            Piece parent = parentFor(object.getLong(BufferObject.PARENT), offset);
            parent.patch(offset, Long.BYTES, piece);
            parent.patchedUpTo = offset + Long.BYTES;
            piece.parent = parent;
        }
        pieces.put((long) index, piece);
        latest = piece;
    }

    void addFileArray(ByteBuffer object) throws SendFailure {
        long count = object.getLong(FdArrayObject.COUNT);
        long offset = object.getLong(FdArrayObject.PARENT_OFFSET);
        Piece parent = parentFor(object.getLong(FdArrayObject.PARENT), offset);
        if (count != 0) {
            long size = count > 0 && count <= parent.length ? count * Integer.BYTES : Long.MAX_VALUE;
            parent.patch(offset, size, null);
            takeFiles(parent, (int) offset, (int) size);
        }
        parent.patchedUpTo = offset + count * Integer.BYTES;
        latest = parent;
    }

    private void takeFiles(Piece parent, int offset, int size) throws SendFailure {
        if (offset % Integer.BYTES != 0 || parent.senderAddress % Integer.BYTES != 0) {
            throw SendFailure.invalid("A descriptor array is not aligned to 4 bytes.");
        }
        ByteBuffer fds = region(parent.senderAddress + offset, size).read(0, size);
        for (int at = 0; at < size; at += Integer.BYTES) {
            translator.arrayedFile(fds.getInt(at), parent.position + offset + at);
        }
    }

    private Piece parentFor(long index, long offset) throws SendFailure {
        Piece parent = pieces.get(index);
        if (parent == null || latest == null) {
            throw SendFailure.invalid(
                    "Object " + Long.toUnsignedString(index) + " is not an earlier buffer to point from.");
        }
        if (latest.objectPosition == 0) {
            throw SendFailure.invalid(
                    "A buffer object at offset 0 cannot be a parent: Linux takes that offset for none.");
        }
        Piece open = latest;
        while (open != null && open != parent) {
            open = open.parent;
        }
        if (open == null || Long.compareUnsigned(offset, parent.patchedUpTo) < 0) {
            throw SendFailure.invalid("The pointers and descriptor arrays are not depth first and in rising order.");
        }
        return parent;
    }

    /** Runs last, so that the receiver never sees one of the sender's own pointers or descriptors. */
    void copy() throws SendFailure {
        for (Piece piece : pieces.values()) {
            if (piece.length > 0) {
                copy(piece, region(piece.senderAddress, piece.length));
            }
        }
    }

    private void copy(Piece piece, CallerMemory source) throws SendFailure {
        int copied = 0;
        for (Patch patch : piece.patches) {
            buffer.write(piece.position + copied, source, copied, patch.offset() - copied);
            if (patch.child() != null) {
                writePointer(piece.position + patch.offset(), patch.child());
            }
            copied = patch.offset() + patch.length();
        }
        buffer.write(piece.position + copied, source, copied, piece.length - copied);
    }

    private void writePointer(int position, Piece child) throws SendFailure {
        if (position % Integer.BYTES != 0) {
            throw SendFailure.invalid("A pointer in a parent buffer is not aligned to 4 bytes.");
        }
        ByteBuffer pointer = ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        buffer.write(position, pointer.putLong(0, buffer.address(child.position)), 0, Long.BYTES);
    }

    private CallerMemory region(long address, int length) throws SendFailure {
        CallerMemory region = call.region(address, length);
        if (region == null) {
            throw SendFailure.invalid("A scatter-gather buffer is not in the sender's memory.");
        }
        return region;
    }
}
