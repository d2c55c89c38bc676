package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.failure.Cause;
import dev.binderemu.driver.internal.core.failure.Kind;
import dev.binderemu.driver.internal.core.failure.Party;
import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.protocol.internal.abi.TransactionData;

/** Hears of every call, and puts failures into words. It changes nothing in the driver, and must be quick. */
public interface Observer {
    Observer NONE = new Observer() {};

    /** A call or its reply is about to be sent. {@code data} points into the memory of {@code sender}. */
    default void written(CallRecord call, Kind kind, TransactionData data, Syscall sender) {}

    default void changed(CallRecord call) {}

    /** The call has its outcome. One that was answered ends once more if its reply cannot be delivered. */
    default void ended(CallRecord call) {}

    /** What the caller of a failed call is told beside the kernel's answer. */
    default String explain(CallRecord call, Cause cause) {
        return cause.sentence();
    }

    /** What goes beside a death notice. */
    default String explainDeath(Party dead) {
        return new Cause.TargetDead(dead).sentence();
    }
}
