package dev.binderemu.driver.internal.core.alloc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands out the pieces of one mapping by best fit, and merges those that come back with the gaps beside them. */
public final class Allocator {
    public static final int PAGE_SIZE = 4096;

    private final int size;
    private final Extent first;
    private final FreeExtents gaps = new FreeExtents();
    private final OneWayBudget oneWay;
    private int free;
    private int highestEnd;

    /**
     * The state of the pages behind a mapping.
     *
     * @param active pages that some transaction lies in
     * @param reclaimable pages that were used once, and that Linux would keep until memory ran short
     * @param untouched pages that were never needed
     */
    public record Pages(int active, int reclaimable, int untouched) {
        public int highWatermark() {
            return active + reclaimable;
        }
    }

    public Allocator(int size) {
        this.size = size;
        this.free = size;
        this.oneWay = new OneWayBudget(size);
        this.first = new Extent(0, size);
        gaps.add(first);
    }

    /** Finds room for a transaction from the pid {@code sender}, or returns null. */
    public @Nullable Extent allocate(int bytes, int sender, boolean isOneWay) {
        Extent extent = isOneWay && bytes > oneWay.free() ? null : gaps.bestFit(bytes);
        if (extent == null) {
            return null;
        }
        if (extent.size > bytes) {
            // Shrinking it in place keeps the gaps in order, as every gap before it is smaller than the request.
            gaps.add(extent.split(bytes));
        }
        gaps.remove(extent);
        extent.free = false;
        extent.oneWay = isOneWay;
        extent.spamSuspect = isOneWay && oneWay.charge(extent, sender);
        extent.sender = sender;
        free -= bytes;
        highestEnd = Math.max(highestEnd, extent.offset + bytes);
        return extent;
    }

    /** Takes a piece back. The caller must not look at it afterwards. */
    public void free(Extent extent) {
        if (extent.oneWay) {
            oneWay.refund(extent);
        }
        free += extent.size;
        extent.free = true;
        Extent next = extent.next;
        if (next != null && next.free) {
            gaps.remove(next);
            extent.absorb(next);
        }
        Extent previous = extent.previous;
        if (previous != null && previous.free) {
            gaps.remove(previous);
            previous.absorb(extent);
            gaps.add(previous);
        } else {
            gaps.add(extent);
        }
    }

    public int size() {
        return size;
    }

    public int freeBytes() {
        return free;
    }

    public int freeOneWayBytes() {
        return oneWay.free();
    }

    public int largestGap() {
        return gaps.largest();
    }

    /** Every piece, used or free, by rising offset. */
    public List<Extent> extents() {
        List<Extent> extents = new ArrayList<>();
        for (Extent extent = first; extent != null; extent = extent.next) {
            extents.add(extent);
        }
        return extents;
    }

    /** A piece always starts where its gap does, so the pages that were ever used are the lowest ones. */
    public Pages pages() {
        BitSet active = new BitSet();
        for (Extent extent : extents()) {
            if (!extent.free) {
                active.set(extent.offset / PAGE_SIZE, pagesFor(extent.offset + extent.size));
            }
        }
        int used = pagesFor(highestEnd);
        return new Pages(active.cardinality(), used - active.cardinality(), size / PAGE_SIZE - used);
    }

    public static int pagesFor(int bytes) {
        return (bytes + PAGE_SIZE - 1) / PAGE_SIZE;
    }
}
