package dev.binderemu.driver.internal.core;

import java.util.ArrayList;
import java.util.List;

/** Room in a process's buffer that an injected fault has taken. The process is never told of it, so cannot free it. */
public final class Ballast {
    private final List<Buffer> buffers = new ArrayList<>();
    private final BinderProcess victim;

    /** Takes the largest gaps until at most {@code leftFree} bytes are free. */
    Ballast(BinderProcess victim, int leftFree, String fault) {
        this.victim = victim;
        BufferSpace space = victim.space();
        while (space != null && space.allocator.freeBytes() > leftFree) {
            int excess = (int) Layout.align(space.allocator.freeBytes() - leftFree);
            int size = Math.min(excess, space.allocator.largestGap());
            int id = victim.driver.nextId();
            buffers.add(space.occupy(id, size, new CallRecord(id, victim, size, fault)));
        }
    }

    public boolean hasLostItsProcess() {
        return victim.isDead();
    }

    public void drop() {
        if (!victim.isDead()) {
            buffers.forEach(Buffer::discard);
        }
        buffers.clear();
    }
}
