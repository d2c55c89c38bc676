package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.debugfs.Stats;
import dev.binderemu.driver.internal.core.failure.TransactionKind;
import dev.binderemu.driver.internal.core.record.WritableCallRecord;
import dev.binderemu.protocol.internal.abi.Return;

/** Tells a sender that the driver has taken its transaction, so its own copy of the data is no longer needed. */
final class TransactionComplete extends Work {
    private final BinderProcess sender;
    private final Return news;
    private final WritableCallRecord record;
    private final boolean ofReply;

    /** {@code news} is {@code BR_TRANSACTION_COMPLETE}, or one of the two warnings that stand in for it. */
    TransactionComplete(BinderProcess sender, Return news, Transaction sent) {
        this.sender = sender;
        sender.quota.countCompletions(1);
        this.news = news;
        this.record = sent.record;
        this.ofReply = sent.kind == TransactionKind.REPLY;
    }

    @Override
    Then deliver(ReadBuffer out) {
        boolean unwanted = news == Return.BR_ONEWAY_SPAM_SUSPECT && !out.thread.process.hearsOfSpam();
        Return told = unwanted ? Return.BR_TRANSACTION_COMPLETE : news;
        out.put(told);
        record.note(!ofReply, told);
        delete();
        return Then.GO_ON;
    }

    @Override
    void cancel() {
        delete();
    }

    private void delete() {
        sender.driver.stats.deleted(Stats.Counted.TRANSACTION_COMPLETE);
        sender.quota.countCompletions(-1);
    }

    @Override
    String describe() {
        return switch (news) {
            case BR_TRANSACTION_PENDING_FROZEN -> "unknown work: type 3";
            case BR_ONEWAY_SPAM_SUSPECT -> "unknown work: type 4";
            default -> "transaction complete";
        };
    }
}
