package dev.binderemu.driver.internal.core;

import dev.binderemu.protocol.internal.abi.TransactionData;

/** An object gets its one-way calls in order and one at a time: the next is let in when the last buffer is freed. */
final class OneWayQueue {
    final WorkQueue<Transaction> waiting = new WorkQueue<>();

    private final BinderProcess owner;
    private boolean busy;

    OneWayQueue(BinderProcess owner) {
        this.owner = owner;
    }

    boolean isBusy() {
        return busy;
    }

    void submit(Transaction call) {
        if (!busy) {
            busy = true;
            if (isWithheld(call)) {
                waiting.add(call);
            } else {
                owner.assign(call);
            }
            return;
        }
        boolean updates = owner.freezer.isFrozen() && call.has(TransactionData.TF_UPDATE_TXN);
        Transaction outdated = updates ? waiting.withdraw(call::replaces) : null;
        waiting.add(call);
        if (outdated != null) {
            outdated.discard();
        }
    }

    void admitNext() {
        Transaction first = waiting.peek();
        if (first != null && isWithheld(first)) {
            return;
        }
        Transaction next = waiting.poll();
        if (next == null) {
            busy = false;
        } else {
            owner.post(next);
        }
    }

    private boolean isWithheld(Transaction call) {
        return owner.pool.maxThreads() != 0 && owner.driver.faultInjector.withholds(call.record, this::admitWithheld);
    }

    private void admitWithheld() {
        if (!owner.isDead()) {
            admitNext();
            owner.driver.scheduler.runWoken();
        }
    }
}
