package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.debugfs.Stats;
import dev.binderemu.protocol.internal.abi.Return;

/**
 * A request to hear when an object's process is frozen or thawed. Only one report is under way at a time. Changes
 * that happen before it has been acknowledged are folded into one more.
 */
final class FreezeNotice extends Work {
    final long cookie;

    private final BinderProcess holder;
    private boolean frozen;
    private boolean cleared;
    private boolean unacknowledged;
    private boolean hasMoreNews;

    FreezeNotice(BinderProcess holder, long cookie) {
        this.holder = holder;
        this.cookie = cookie;
        holder.driver.stats.created(Stats.Counted.FREEZE);
        holder.quota.countNotices(1);
    }

    void announce(boolean nowFrozen) {
        hasMoreNews |= unacknowledged && frozen != nowFrozen;
        frozen = nowFrozen;
        postUnlessUnderWay();
    }

    /** A report that has not been read yet becomes the confirmation. */
    void clear() {
        cleared = true;
        hasMoreNews |= unacknowledged;
        postUnlessUnderWay();
    }

    /** {@code BC_FREEZE_NOTIFICATION_DONE}. */
    void acknowledge() {
        unacknowledged = false;
        if (hasMoreNews) {
            hasMoreNews = false;
            holder.post(this);
        }
    }

    private void postUnlessUnderWay() {
        if (!isQueued()) {
            holder.post(this);
        }
    }

    @Override
    Then deliver(ReadBuffer out) {
        if (cleared) {
            out.put(Return.BR_CLEAR_FREEZE_NOTIFICATION_DONE).putLong(cookie);
            delete();
            return Then.GO_ON;
        }
        out.put(Return.BR_FROZEN_BINDER).putLong(cookie).putInt(frozen ? 1 : 0).putInt(0);
        unacknowledged = true;
        holder.deliveredFreezes.add(this);
        return Then.RETURN;
    }

    @Override
    void cancel() {
        delete();
    }

    void delete() {
        dequeue();
        holder.driver.stats.deleted(Stats.Counted.FREEZE);
        holder.quota.countNotices(-1);
    }

    @Override
    String describe() {
        return cleared ? "has cleared freeze notification" : "has frozen binder";
    }
}
