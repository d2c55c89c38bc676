package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.record.WritableCallRecord;
import java.util.ArrayList;
import java.util.List;

/** Room in a process's buffer that an injected fault has taken. The process is never told of it, so cannot free it. */
public final class ReservedSpace {
    private final List<Buffer> buffers = new ArrayList<>();
    private final BinderProcess process;

    /** Takes the largest gaps until at most {@code leftFree} bytes are free. */
    ReservedSpace(BinderProcess process, int leftFree, String fault) {
        this.process = process;
        BufferSpace space = process.space();
        while (space != null && space.allocator.freeBytes() > leftFree) {
            int excess = (int) BufferLayout.align(space.allocator.freeBytes() - leftFree);
            int size = Math.min(excess, space.allocator.largestGap());
            int id = process.driver.nextId();
            WritableCallRecord record =
                    process.driver.records.ofReservedSpace(id, process.identity, process.label.name(), size, fault);
            buffers.add(space.occupy(id, size, record));
        }
    }

    public boolean hasLostItsProcess() {
        return process.isDead();
    }

    public void drop() {
        if (!process.isDead()) {
            buffers.forEach(Buffer::discard);
        }
        buffers.clear();
    }
}
