package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.debugfs.Stats;
import dev.binderemu.driver.internal.core.failure.ProcessLabel;
import dev.binderemu.protocol.internal.abi.Return;

/**
 * A request to hear of an object's death. Clearing it is confirmed, so that its holder knows when the cookie may be
 * freed. If the death is already on its way, the confirmation waits until that has been read and acknowledged.
 */
final class DeathNotice extends Work {
    private enum State {
        WATCHING,
        CLEARED_AFTER_DEATH,
        CLEARED
    }

    final long cookie;

    private final BinderProcess holder;
    private final ProcessLabel watched;
    private State state = State.WATCHING;

    DeathNotice(BinderProcess holder, ProcessLabel watched, long cookie) {
        this.watched = watched;
        this.holder = holder;
        this.cookie = cookie;
        holder.driver.stats.created(Stats.Counted.DEATH);
        holder.quota.countNotices(1);
    }

    void clear(BinderThread asker) {
        if (isQueued()) {
            state = State.CLEARED_AFTER_DEATH;
        } else {
            confirmClear(asker);
        }
    }

    /** {@code BC_DEAD_BINDER_DONE}. */
    void acknowledge(BinderThread asker) {
        if (state == State.CLEARED_AFTER_DEATH) {
            confirmClear(asker);
        }
    }

    private void confirmClear(BinderThread asker) {
        state = State.CLEARED;
        asker.postAnswer(this);
    }

    @Override
    Then deliver(ReadBuffer out) {
        if (state == State.CLEARED) {
            out.put(Return.BR_CLEAR_DEATH_NOTIFICATION_DONE).putLong(cookie);
            delete();
            return Then.GO_ON;
        }
        out.put(Return.BR_DEAD_BINDER).putLong(cookie);
        out.call.explain(holder.driver.observer.explainDeath(watched));
        holder.deliveredDeaths.add(this);
        return Then.RETURN;
    }

    @Override
    void cancel() {
        delete();
    }

    void delete() {
        dequeue();
        holder.driver.stats.deleted(Stats.Counted.DEATH);
        holder.quota.countNotices(-1);
    }

    @Override
    String describe() {
        return switch (state) {
            case WATCHING -> "has dead binder";
            case CLEARED_AFTER_DEATH -> "has cleared dead binder";
            case CLEARED -> "has cleared death notification";
        };
    }
}
