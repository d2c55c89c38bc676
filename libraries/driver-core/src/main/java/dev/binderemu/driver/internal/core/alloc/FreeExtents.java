package dev.binderemu.driver.internal.core.alloc;

import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The free pieces of a mapping, by size, and among equals by age. */
final class FreeExtents {
    private static final long ANY_AGE = 0;

    private final TreeMap<Extent, Extent> bySize = new TreeMap<>(FreeExtents::compare);
    private final Extent wanted = new Extent(0, 0);
    private long frees;

    private static int compare(Extent a, Extent b) {
        if (a.size != b.size) {
            return Integer.compare(a.size, b.size);
        }
        return a.freedAt == ANY_AGE || b.freedAt == ANY_AGE ? 0 : Long.compare(a.freedAt, b.freedAt);
    }

    void add(Extent gap) {
        gap.freedAt = ++frees;
        bySize.put(gap, gap);
    }

    void remove(Extent gap) {
        bySize.remove(gap);
    }

    /**
     * The smallest gap that is large enough. Among several that are too large it is the oldest. Among several exact
     * fits it is the first that the search meets, which is Linux's choice too, as both search a red-black tree.
     */
    @Nullable
    Extent bestFit(int size) {
        wanted.size = size;
        return bySize.ceilingKey(wanted);
    }

    int largest() {
        return bySize.isEmpty() ? 0 : bySize.lastKey().size;
    }
}
