package dev.binderemu.driver.internal.core;

import static java.util.Objects.requireNonNull;

import dev.binderemu.driver.internal.core.alloc.Allocator;
import dev.binderemu.driver.internal.core.alloc.Extent;
import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.driver.internal.core.failure.TransactionKind;
import dev.binderemu.driver.internal.core.port.Mapping;
import dev.binderemu.driver.internal.core.record.BufferOccupants;
import dev.binderemu.driver.internal.core.record.WritableCallRecord;
import dev.binderemu.driver.internal.core.view.CallView;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A process's mapping, into which senders' data is copied once, and the buffers that lie in it. */
final class BufferSpace {
    private static final int MAX_SIZE = 4 << 20;

    final BinderProcess owner;
    final long address;
    final Mapping mapping;
    final Allocator allocator;

    /** Only the {@link Shrinker} uses it. */
    boolean awaitsShrinker;

    /** A tree, since a hash table would never shrink after a flood. */
    private final Map<Long, Buffer> byAddress = new TreeMap<>();

    BufferSpace(BinderProcess owner, long address, long wantedSize, IntFunction<Mapping> memory) {
        int capped = Long.compareUnsigned(wantedSize, MAX_SIZE) > 0 ? MAX_SIZE : (int) wantedSize;
        int size = Allocator.pagesFor(capped) * Allocator.PAGE_SIZE;
        this.owner = owner;
        this.address = address;
        this.mapping = memory.apply(size);
        this.allocator = new Allocator(size);
    }

    Buffer allocate(
            int id,
            TransactionKind kind,
            int senderPid,
            BufferLayout layout,
            WritableCallRecord record,
            ProcessQuota payer)
            throws SendFailure {
        long size = layout.totalSize();
        boolean couldFit = Long.compareUnsigned(size, allocator.size()) <= 0;
        Extent extent = couldFit ? allocator.allocate((int) size, senderPid, kind == TransactionKind.ONE_WAY) : null;
        if (extent == null) {
            throw new SendFailure(noSpace(kind, size));
        }
        return add(new Buffer(this, id, kind, layout, extent, record, payer));
    }

    /** Takes room that is known to be there, for no transaction. */
    Buffer occupy(int id, int size, WritableCallRecord record) {
        Extent extent = requireNonNull(allocator.allocate(size, 0, false));
        return add(new Buffer(
                this,
                id,
                TransactionKind.CALL,
                new BufferLayout(size, 0, 0, ByteBuffer.allocate(0)),
                extent,
                record,
                owner.quota));
    }

    private Buffer add(Buffer buffer) {
        byAddress.put(buffer.address(0), buffer);
        buffer.payer.traffic.take(buffer.cost());
        return buffer;
    }

    private FailureCause noSpace(TransactionKind kind, long wanted) {
        return new FailureCause.NoSpace(
                owner.label,
                kind,
                wanted,
                allocator.size(),
                allocator.freeBytes(),
                allocator.largestGap(),
                allocator.freeOneWayBytes(),
                BufferOccupants.of(byAddress.values().stream().map(BufferSpace::allocation)));
    }

    private static BufferOccupants.Allocation allocation(Buffer buffer) {
        return new BufferOccupants.Allocation(
                buffer.id, buffer.extent.size(), buffer.kind, buffer.isDelivered(), buffer.record);
    }

    @Nullable
    Buffer find(long bufferAddress) {
        return byAddress.get(bufferAddress);
    }

    /** Gives back the room alone. */
    void free(Buffer buffer) {
        if (buffer.kind == TransactionKind.ONE_WAY && buffer.record.outcome() == CallView.Outcome.SERVING) {
            endOneWayCall(buffer.record);
        }
        if (buffer.isSensitive()) {
            mapping.zero(buffer.offset, buffer.extent.size());
        }
        byAddress.remove(buffer.address(0));
        buffer.payer.traffic.giveBack(buffer.cost());
        allocator.free(buffer.extent);
        owner.driver.shrinker.noteFreed(this);
    }

    private void endOneWayCall(WritableCallRecord call) {
        if (owner.isDead()) {
            call.fail(new FailureCause.Abandoned(owner.label, true, true));
        } else {
            call.end(CallView.Outcome.DONE);
        }
    }

    int bufferCount() {
        return byAddress.size();
    }

    /** A copy, by rising offset. */
    List<Buffer> buffers() {
        return byAddress.values().stream()
                .sorted(Comparator.comparingInt(buffer -> buffer.offset))
                .toList();
    }
}
