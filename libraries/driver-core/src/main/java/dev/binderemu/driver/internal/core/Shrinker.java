package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.alloc.Extent;
import java.util.HashSet;
import java.util.Set;

/** As in Linux, the pages of a freed buffer are kept for the next one until memory runs short. */
final class Shrinker {
    private final Set<BufferSpace> withFreedPages = new HashSet<>();

    void noteFreed(BufferSpace space) {
        if (!space.awaitsShrinker) {
            space.awaitsShrinker = true;
            withFreedPages.add(space);
        }
    }

    void forget(BufferSpace space) {
        withFreedPages.remove(space);
    }

    void shrink() {
        if (withFreedPages.isEmpty()) {
            return;
        }
        for (BufferSpace space : withFreedPages) {
            space.awaitsShrinker = false;
            for (Extent extent : space.allocator.extents()) {
                if (extent.isFree()) {
                    space.mapping.discard(extent.offset(), extent.size());
                }
            }
        }
        withFreedPages.clear();
    }
}
