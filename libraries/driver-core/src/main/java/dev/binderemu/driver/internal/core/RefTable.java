package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.driver.internal.core.limit.Limit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** A process's references. A new one gets the lowest free handle, and only the context manager's object may have 0. */
final class RefTable {
    private final BinderProcess holder;
    private final ArrayList<@Nullable Ref> byHandle = new ArrayList<>();
    private Map<Node, Ref> byNode = new HashMap<>();
    private Queue<Integer> freed = new PriorityQueue<>();

    RefTable(BinderProcess holder) {
        this.holder = holder;
        byHandle.add(null);
    }

    /** A weak reference is not found where a strong one is needed, so it cannot be promoted through the driver. */
    @Nullable
    Ref find(int handle, Strength needed) {
        Ref ref = handle >= 0 && handle < byHandle.size() ? byHandle.get(handle) : null;
        return ref == null || (needed == Strength.STRONG && ref.count(needed) == 0) ? null : ref;
    }

    Ref require(int handle, Strength needed) throws SendFailure {
        Ref ref = find(handle, needed);
        if (ref == null) {
            throw new SendFailure(
                    new FailureCause.BadHandle(holder.label, handle, find(handle, Strength.WEAK) != null));
        }
        return ref;
    }

    /** Refuses a reference that would be new, and one too many. A node that is not made yet is null. */
    void checkRoomFor(@Nullable Node node, ProcessQuota payer) throws SendFailure {
        if (node == null || !byNode.containsKey(node)) {
            holder.quota.checkCount(Limit.REFERENCES, byNode.size());
            payer.checkObjects(ProcessQuota.REF);
        }
    }

    /** Adds a count to the process's one reference to this node, which is made if need be. */
    Ref acquire(Node node, Strength strength, ProcessQuota payer) {
        Ref ref = byNode.get(node);
        if (ref == null) {
            ref = new Ref(holder, node, freeHandleFor(node), payer.objects);
            byHandle.set(ref.handle, ref);
            byNode.put(node, ref);
        }
        ref.increment(strength);
        return ref;
    }

    void release(int handle, Strength strength) {
        Ref ref = find(handle, strength);
        if (ref != null) {
            ref.decrement(strength);
        }
    }

    private int freeHandleFor(Node node) {
        if (node == holder.driver.contextManager.node() && byHandle.get(0) == null) {
            return 0;
        }
        if (!freed.isEmpty()) {
            return freed.remove();
        }
        holder.quota.overhead.take(ProcessQuota.HANDLE);
        byHandle.add(null);
        return byHandle.size() - 1;
    }

    void forget(Ref ref) {
        byNode.remove(ref.node);
        byHandle.set(ref.handle, null);
        if (ref.handle != 0) {
            freed.add(ref.handle);
        }
    }

    /** The tables go too, since a dead process is kept for as long as anyone has a handle to one of its objects. */
    void releaseAll() {
        refs().forEach(Ref::delete);
        holder.quota.overhead.giveBack(ProcessQuota.HANDLE * (byHandle.size() - 1L));
        byHandle.clear();
        byHandle.trimToSize();
        byNode = new HashMap<>();
        freed = new PriorityQueue<>();
    }

    /** A copy, by rising handle. */
    List<Ref> refs() {
        return byHandle.stream().filter(Objects::nonNull).toList();
    }
}
