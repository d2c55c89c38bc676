package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.debugfs.Stats;
import dev.binderemu.driver.internal.core.record.NodeLabel;
import dev.binderemu.protocol.internal.abi.FlatObject;
import dev.binderemu.protocol.internal.abi.Return;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An object that a process serves.
 *
 * <p>However many others want the object, its owner holds one strong and one weak count for all of them. The node
 * queues itself as work when that may have to change, and what it says is decided only when it is read. So a reference
 * that comes and goes in between costs the owner nothing.
 */
final class Node extends Work {
    final BinderProcess owner;
    final int id;
    final long pointer;
    final long cookie;
    final NewestFirstSet<Ref> refs = new NewestFirstSet<>();

    final NodeLabel label;
    final Count strong = new Count();
    final Count weak = new Count();

    private final int flags;
    private int strongRefs;
    private @Nullable OneWayQueue oneWay;

    /** The state of one of the owner's two counts. */
    static final class Count {
        /** Whether the owner was last told to hold it. */
        private boolean held;

        private boolean unacknowledged;

        /** The driver's own uses: buffers in the owner's mapping, an unacknowledged order, being context manager. */
        private int local;

        boolean isHeld() {
            return held;
        }

        int local() {
            return local;
        }

        /** The count is kept wanted until the owner confirms it, so that a release cannot overtake it. */
        private boolean take() {
            if (held) {
                return false;
            }
            held = true;
            unacknowledged = true;
            local++;
            return true;
        }

        private boolean drop() {
            boolean wasHeld = held;
            held = false;
            return wasHeld;
        }
    }

    Node(BinderProcess owner, long pointer, long cookie, int flags) {
        this.owner = owner;
        this.id = owner.driver.nextId();
        this.pointer = pointer;
        this.cookie = cookie;
        this.flags = flags;

        this.label = new NodeLabel(id);
        owner.driver.stats.created(Stats.Counted.NODE);
        owner.quota.objects.take(ProcessQuota.NODE);
    }

    /** Made on first use, as most objects never get a one-way call. */
    OneWayQueue oneWay() {
        if (oneWay == null) {
            oneWay = new OneWayQueue(owner);
        }
        return oneWay;
    }

    boolean hasOneWayCall() {
        return oneWay != null && oneWay.isBusy();
    }

    List<Transaction> waitingOneWayCalls() {
        return oneWay == null ? List.of() : oneWay.waiting.toList();
    }

    boolean isDead() {
        return owner.isDead();
    }

    boolean has(int flag) {
        return (flags & flag) != 0;
    }

    /** The nicest that a thread may be while it serves this object. */
    int maxNice() {
        return flags & FlatObject.PRIORITY_MASK;
    }

    /** How many processes hold it strongly. */
    int strongRefs() {
        return strongRefs;
    }

    private Count count(Strength strength) {
        return strength == Strength.STRONG ? strong : weak;
    }

    /** The context manager keeps its object alive without being asked. */
    void holdForEver() {
        for (Strength strength : Strength.values()) {
            count(strength).held = true;
            count(strength).local++;
        }
    }

    /**
     * Has the thread that is sending the object take the owner's count. It reads that order before it hears that its
     * transaction is complete, and so while its own parcel still keeps the object alive.
     */
    void askSenderToHold(BinderThread sender, Strength strength) {
        if (count(strength).held) {
            return;
        }
        if (strength == Strength.STRONG) {
            dequeue();
        }
        if (!isQueued()) {
            sender.defer(this);
        }
    }

    /** {@code BC_ACQUIRE_DONE} or {@code BC_INCREFS_DONE}. */
    void acknowledge(Strength strength, long claimedCookie) {
        Count count = count(strength);
        if (claimedCookie == cookie && count.unacknowledged) {
            count.unacknowledged = false;
            dropLocal(strength);
        } else {
            checkReferenced();
        }
    }

    void addLocal(Strength strength) {
        count(strength).local++;
    }

    void dropLocal(Strength strength) {
        count(strength).local--;
        if (strength == Strength.STRONG && !isStronglyWanted()) {
            reconsider();
        } else {
            checkReferenced();
        }
    }

    /** The buffer of a call to this object has been freed. */
    void endCall() {
        strong.local--;
        if (!isStronglyWanted()) {
            reconsider();
        }
    }

    void addStrongRef() {
        strongRefs++;
    }

    void dropStrongRef() {
        strongRefs--;
        if (!isStronglyWanted()) {
            reconsider();
        }
    }

    void dropRef(Ref ref) {
        refs.remove(ref);
        checkReferenced();
    }

    /** Linux does this whenever it has looked a node up, so it shows as work even where no count has changed. */
    void checkReferenced() {
        if (!isReferenced()) {
            reconsider();
        }
    }

    private boolean isStronglyWanted() {
        return strongRefs > 0 || strong.local > 0;
    }

    private boolean isReferenced() {
        return !refs.isEmpty() || weak.local > 0;
    }

    private void reconsider() {
        if (!isDead() && (strong.held || weak.held)) {
            if (!isQueued()) {
                owner.post(this);
            }
        } else if (!isReferenced() && !isStronglyWanted()) {
            delete();
        }
    }

    @Override
    Then deliver(ReadBuffer out) {
        boolean wantStrong = isStronglyWanted();
        boolean wantWeak = wantStrong || isReferenced();
        if (wantWeak && weak.take()) {
            tell(out, Return.BR_INCREFS);
        }
        if (wantStrong && strong.take()) {
            tell(out, Return.BR_ACQUIRE);
        }
        if (!wantStrong && strong.drop()) {
            tell(out, Return.BR_RELEASE);
        }
        if (!wantWeak) {
            if (weak.drop()) {
                tell(out, Return.BR_DECREFS);
            }
            delete();
        }
        return Then.GO_ON;
    }

    private void tell(ReadBuffer out, Return order) {
        out.put(order).putLong(pointer).putLong(cookie);
    }

    @Override
    void cancel() {
        // The node lives on, and queues itself again at its next change.
    }

    /** The owner has died. The node stays, dead, for as long as anyone has a handle to it. */
    void die() {
        if (oneWay != null) {
            oneWay.waiting.cancelAll();
        }
        dequeue();
        strong.local = 0;
        weak.local = 0;
        if (refs.isEmpty()) {
            delete();
        } else {
            owner.driver.deadNodes.add(this);
            refs.toList().forEach(Ref::announceDeath);
        }
    }

    private void delete() {
        dequeue();
        owner.forget(this);
        owner.driver.deadNodes.remove(this);
        owner.driver.stats.deleted(Stats.Counted.NODE);
        owner.quota.objects.giveBack(ProcessQuota.NODE);
    }

    @Override
    String describe() {
        return "node work %s: u%016x c%016x".formatted(id, pointer, cookie);
    }
}
