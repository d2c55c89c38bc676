package dev.binderemu.driver.internal.core.alloc;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;

/** One-way calls may fill half of a mapping, so that synchronous calls always find room. */
final class OneWayBudget {
    private static final int SPAM_CALLS = 50;

    private final int mappingSize;
    private final Map<Integer, Usage> bySender = new HashMap<>();
    private int free;
    private boolean spamReported;

    private static final class Usage {
        int calls;
        int bytes;
    }

    OneWayBudget(int mappingSize) {
        this.mappingSize = mappingSize;
        this.free = mappingSize / 2;
    }

    int free() {
        return free;
    }

    /** Charges a piece that does not bear its new sender's pid yet, and says whether that sender is now a suspect. */
    boolean charge(Extent extent, int sender) {
        free -= extent.size;
        Usage usage = bySender.computeIfAbsent(sender, pid -> new Usage());
        boolean floodedBefore = floods(usage);
        usage.calls++;
        usage.bytes += extent.size;
        // Linux judges before it labels the new piece, which so counts only if the same sender had the place before.
        return isNewSuspect(extent.sender == sender ? floods(usage) : floodedBefore);
    }

    void refund(Extent extent) {
        free += extent.size;
        Usage usage = requireNonNull(bySender.get(extent.sender));
        usage.bytes -= extent.size;
        if (--usage.calls == 0) {
            bySender.remove(extent.sender);
        }
    }

    private boolean floods(Usage usage) {
        return usage.calls > SPAM_CALLS || usage.bytes > mappingSize / 4;
    }

    /** Nobody is suspected while a fifth of the budget is left, and only one sender each time that it runs low. */
    private boolean isNewSuspect(boolean floods) {
        if (free >= mappingSize / 10) {
            spamReported = false;
            return false;
        }
        boolean suspect = floods && !spamReported;
        spamReported |= floods;
        return suspect;
    }
}
