package dev.binderemu.driver.internal.core.record;

import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.driver.internal.core.failure.ProcessLabel;
import dev.binderemu.driver.internal.core.failure.TransactionKind;
import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.note.CallNote;
import org.jspecify.annotations.Nullable;

/** Hears of every call, and puts failures into words. It changes nothing in the driver, and must be quick. */
public interface CallObserver {
    CallObserver NONE = new CallObserver() {};

    /** A call or its reply is about to be sent. {@code data} points into the memory of {@code sender}. */
    default void written(CallRecord call, TransactionKind kind, TransactionData data, Syscall sender) {}

    default void changed(CallRecord call) {}

    /** The call has its outcome. One that was answered ends once more if its reply cannot be delivered. */
    default void ended(CallRecord call) {}

    /** An object has been given a service's name. */
    default void published(String service) {}

    /** What the caller of a failed call is told beside the kernel's answer. */
    default String explain(CallRecord call, FailureCause cause) {
        return cause.sentence();
    }

    /** What goes beside the reply to a call that has notes. */
    default @Nullable CallNote explainReply(CallRecord call) {
        return null;
    }

    /** What goes beside a death notice. */
    default String explainDeath(ProcessLabel dead) {
        return new FailureCause.TargetDead(dead).sentence();
    }
}
