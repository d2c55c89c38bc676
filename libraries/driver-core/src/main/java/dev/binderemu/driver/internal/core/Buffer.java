package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.alloc.Extent;
import dev.binderemu.driver.internal.core.failure.TransactionKind;
import dev.binderemu.driver.internal.core.port.CallerMemory;
import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.driver.internal.core.record.WritableCallRecord;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * One transaction's place in its receiver's mapping, and all that the place keeps alive: the object that is called,
 * a count for each object inside, and files. That list is kept here, so the mapping never has to be read back.
 */
final class Buffer {
    final int id;
    final TransactionKind kind;
    final BufferLayout layout;
    final Extent extent;
    final int offset;
    final WritableCallRecord record;
    final ProcessQuota payer;

    private final BufferSpace space;
    private @Nullable Node node;
    private @Nullable BufferReferences references;
    private boolean sensitive;
    private boolean active = true;
    private boolean delivered;
    private boolean freed;

    Buffer(
            BufferSpace space,
            int id,
            TransactionKind kind,
            BufferLayout layout,
            Extent extent,
            WritableCallRecord record,
            ProcessQuota payer) {
        this.space = space;
        this.id = id;
        this.kind = kind;
        this.layout = layout;
        this.extent = extent;
        this.offset = extent.offset();
        this.record = record;
        this.payer = payer;
    }

    /** The heap that it takes. */
    long cost() {
        return ProcessQuota.BUFFER
                + ProcessQuota.OFFSET_BYTE * layout.offsetsSize()
                + (space.mapping.isOnHeap() ? extent.size() : 0);
    }

    /** {@code called} stays alive until the buffer is freed. A sensitive buffer is zeroed then. */
    void dedicate(@Nullable Node called, boolean isSensitive) {
        node = called;
        sensitive = isSensitive;
        if (called != null) {
            called.addLocal(Strength.STRONG);
        }
    }

    /** The object that is called, or null in a reply. */
    @Nullable
    Node node() {
        return node;
    }

    /** Where the receiver sees this position. */
    long address(int position) {
        return space.address + offset + position;
    }

    void write(int position, ByteBuffer source, int index, int length) {
        if (length > 0) {
            space.mapping.write(offset + position, source, index, length);
        }
    }

    void write(int position, CallerMemory source, int index, int length) {
        if (length > 0) {
            source.copy(index, length, space.mapping, offset + position);
        }
    }

    /** Made on first use, as most transactions carry only plain data. */
    BufferReferences references() {
        if (references == null) {
            references = new BufferReferences(space.owner.quota);
        }
        return references;
    }

    int fileCount() {
        return references == null ? 0 : references.fileCount();
    }

    /** Returns false, with nothing installed, if the receiver has no room for them all. */
    boolean installFiles(Syscall receiver) {
        return references == null || references.installFiles(receiver, this);
    }

    /** From now on the receiver may free it. */
    void handOver(Syscall receiver) {
        delivered = true;
        receiver.received(offset, extent.size());
    }

    /** Its transaction has ended. Files that were not installed by now never will be. */
    void deactivate() {
        active = false;
        if (references != null) {
            references.dropFiles();
        }
    }

    void closeArrayedFiles(BinderThread thread, Syscall call) {
        if (references != null && references.closeArrayedFiles(call)) {
            // Linux completes a close only on the way out of the kernel, so the thread must not go to sleep.
            thread.flush();
        }
    }

    /** Frees a buffer that has had its turn. */
    void consume() {
        if (node != null && kind == TransactionKind.ONE_WAY) {
            node.oneWay().admitNext();
        }
        discard();
    }

    /** Gives back the room and everything that was taken for it. */
    void discard() {
        deactivate();
        freed = true;
        if (node != null) {
            node.endCall();
        }
        if (references != null) {
            references.releaseCounts(space.owner);
        }
        space.free(this);
    }

    boolean isSensitive() {
        return sensitive;
    }

    boolean isSpamSuspect() {
        return extent.isSpamSuspect();
    }

    /** Whether its transaction is still under way. */
    boolean isActive() {
        return active;
    }

    boolean isDelivered() {
        return delivered;
    }

    boolean isFreed() {
        return freed;
    }
}
