package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.debugfs.Stats;
import dev.binderemu.driver.internal.core.limit.HeapBudget;
import org.jspecify.annotations.Nullable;

/** One process's reference to another's object. The process knows it by its handle. It ends with its last count. */
final class Ref {
    final BinderProcess holder;
    final Node node;
    final int id;
    final int handle;

    private final HeapBudget.Account payer;
    private int strong;
    private int weak;
    private @Nullable DeathNotice deathNotice;
    private @Nullable FreezeNotice freezeNotice;

    Ref(BinderProcess holder, Node node, int handle, HeapBudget.Account payer) {
        this.payer = payer;
        payer.take(ProcessQuota.REF);
        this.holder = holder;
        this.node = node;
        this.id = holder.driver.nextId();
        this.handle = handle;
        node.refs.add(this);
        holder.driver.stats.created(Stats.Counted.REF);
    }

    int count(Strength strength) {
        return strength == Strength.STRONG ? strong : weak;
    }

    void increment(Strength strength) {
        if (strength == Strength.WEAK) {
            weak++;
        } else if (strong++ == 0) {
            node.addStrongRef();
        }
    }

    /** Releasing a count that is not there does nothing. */
    void decrement(Strength strength) {
        if (count(strength) == 0) {
            return;
        }
        if (strength == Strength.WEAK) {
            weak--;
        } else if (--strong == 0) {
            node.dropStrongRef();
        }
        if (strong == 0 && weak == 0) {
            delete();
        }
    }

    /** Its notices go with it, also those that are waiting to be read. */
    void delete() {
        holder.handles.forget(this);
        payer.giveBack(ProcessQuota.REF);
        if (strong != 0) {
            node.dropStrongRef();
        }
        node.dropRef(this);
        if (deathNotice != null) {
            deathNotice.delete();
        }
        if (freezeNotice != null) {
            freezeNotice.delete();
        }
        holder.driver.stats.deleted(Stats.Counted.REF);
    }

    /** A reference has one death notice. A second request is ignored. */
    void watchDeath(long cookie) {
        if (deathNotice == null) {
            deathNotice = new DeathNotice(holder, node.owner.label, cookie);
            if (node.isDead()) {
                announceDeath();
            }
        }
    }

    void unwatchDeath(long cookie, BinderThread asker) {
        if (deathNotice != null && deathNotice.cookie == cookie) {
            deathNotice.clear(asker);
            deathNotice = null;
        }
    }

    boolean watchesDeath() {
        return deathNotice != null;
    }

    void announceDeath() {
        if (deathNotice != null) {
            holder.post(deathNotice);
        }
    }

    /** Returns false if there is a freeze notice already. A new one reports the present state at once. */
    boolean watchFreezing(long cookie) {
        if (freezeNotice != null) {
            return false;
        }
        freezeNotice = new FreezeNotice(holder, cookie);
        if (!node.isDead()) {
            freezeNotice.announce(node.owner.freezer.isFrozen());
        }
        return true;
    }

    /** Returns false if there is no freeze notice with this cookie. */
    boolean unwatchFreezing(long cookie) {
        if (freezeNotice == null || freezeNotice.cookie != cookie) {
            return false;
        }
        freezeNotice.clear();
        freezeNotice = null;
        return true;
    }

    void announceFrozen(boolean frozen) {
        if (freezeNotice != null) {
            freezeNotice.announce(frozen);
        }
    }
}
