package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.driver.internal.core.record.WritableCallRecord;
import dev.binderemu.protocol.internal.abi.Return;
import org.jspecify.annotations.Nullable;

/** A thread's place for one failure that it has not read yet. A second one that finds it taken is lost. */
final class PendingError extends Work {
    private final BinderThread thread;
    private @Nullable FailureCause cause;
    private @Nullable WritableCallRecord failed;

    PendingError(BinderThread thread) {
        this.thread = thread;
    }

    void raise(FailureCause why, @Nullable WritableCallRecord call) {
        if (!isQueued()) {
            cause = why;
            failed = call;
            thread.post(this);
        }
    }

    /** A failed reply is the caller's problem. The thread that sent it only hears that it is done. */
    void raiseAsComplete() {
        cause = null;
        thread.post(this);
    }

    @Override
    Then deliver(ReadBuffer out) {
        if (cause == null) {
            out.put(Return.BR_TRANSACTION_COMPLETE);
        } else {
            out.putFailure(cause, failed);
        }
        return Then.GO_ON;
    }

    @Override
    void cancel() {
        // It holds nothing.
    }

    @Override
    String describe() {
        return "transaction error: " + (cause == null ? Return.BR_TRANSACTION_COMPLETE : cause.reply()).code();
    }
}
