package dev.binderemu.driver.internal.core.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One open file of the device.
 *
 * @param frozenAt null unless it is frozen
 * @param queued work for whichever thread is free first
 * @param buffer null until it has been mapped
 */
public record ProcessView(
        int pid,
        int uid,
        String label,
        String name,
        boolean contextManager,
        @Nullable Long frozenAt,
        Pool pool,
        List<ThreadView> threads,
        List<NodeView> nodes,
        List<RefView> refs,
        List<QueuedWork> queued,
        @Nullable BufferView buffer) {

    /**
     * @param maxSpawned how many threads the driver may ask for, beyond those that join of their own accord
     * @param spawnRequested whether it has asked for one that has not come yet
     */
    public record Pool(int maxSpawned, int spawned, boolean spawnRequested) {}
}
