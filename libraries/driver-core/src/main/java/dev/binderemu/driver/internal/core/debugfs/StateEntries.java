package dev.binderemu.driver.internal.core.debugfs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values that the files {@code state}, {@code transactions} and {@code proc/PID} print.
 *
 * <p>An {@link Iterable} here makes each entry as it is reached, so a large driver is never copied whole. It must be
 * walked before the driver changes.
 */
public final class StateEntries {
    private StateEntries() {}

    public record ProcessEntry(
            int pid,
            Iterable<ThreadEntry> threads,
            Iterable<NodeEntry> nodes,
            Iterable<RefEntry> refs,
            Iterable<BufferEntry> buffers,
            Iterable<WorkEntry> todo,
            boolean hasDeliveredDeath,
            boolean hasDeliveredFreeze) {}

    /** @param stack the calls that it is in, innermost first */
    public record ThreadEntry(
            int tid, int looper, boolean mustReturn, Iterable<WorkEntry> stack, Iterable<WorkEntry> todo) {}

    /** @param holders the pid of each process that has a handle to it */
    public record NodeEntry(
            int id,
            long pointer,
            long cookie,
            OwnerCount strong,
            OwnerCount weak,
            int strongRefs,
            List<Integer> holders,
            boolean hasOneWayCall,
            Iterable<WorkEntry> waitingCalls) {}

    /** Whether a node's owner holds the count, and how many uses the driver itself has for it. */
    public record OwnerCount(boolean held, int local) {}

    public record RefEntry(int id, int handle, int node, boolean dead, int strong, int weak) {}

    /** @param node the id of the object that is called, or null in a reply */
    public record BufferEntry(
            int id,
            int offset,
            long dataSize,
            long offsetsSize,
            long extraSize,
            @Nullable Integer node,
            boolean active,
            boolean freed) {}

    /** One line of a queue or a stack. A transaction's details follow the label. */
    public record WorkEntry(String label, @Nullable TransactionEntry transaction) {}

    /** @param buffer null unless the process that is being printed is its receiver */
    public record TransactionEntry(
            int id,
            int fromPid,
            int fromTid,
            int toPid,
            int toTid,
            int code,
            int flags,
            int nice,
            boolean needsReply,
            long elapsedNanos,
            @Nullable BufferEntry buffer) {}
}
