package dev.binderemu.driver.internal.core.debugfs;

import dev.binderemu.driver.internal.core.alloc.Allocator;

/**
 * One process in the file {@code stats}.
 *
 * @param traffic the commands that it has written and the returns that it has read
 */
public record ProcessStats(
        int pid,
        ThreadCounts threads,
        int nodes,
        RefCounts refs,
        SpaceCounts space,
        long pendingTransactions,
        Stats traffic) {
    public record ThreadCounts(int known, int requested, int spawned, int maxSpawned, int ready) {}

    /** How many handles it has, and the sums of their strong and weak counts. */
    public record RefCounts(int handles, int strong, int weak) {}

    public record SpaceCounts(int buffers, int freeOneWayBytes, Allocator.Pages pages) {}
}
