package dev.binderemu.driver.internal.core.fault;

import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.driver.internal.core.failure.TransactionKind;
import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.driver.internal.core.record.CallRecord;
import org.jspecify.annotations.Nullable;

/** The places where a fault can be injected into a call. */
public interface FaultInjector {
    FaultInjector NONE = new FaultInjector() {};

    /** Why this call or its reply, which has a receiver, shall fail all the same. Null lets it through. */
    default @Nullable FailureCause refuse(CallRecord call, TransactionKind kind) {
        return null;
    }

    /** A thread has just read the call, and has not returned from {@code reader} yet. */
    default void delivering(CallRecord call, Syscall reader) {}

    /** The driver has accepted the call. Returns whether its sender is killed before it hears more of it. */
    default boolean killsCaller(CallRecord call, Syscall sender) {
        return false;
    }

    /** The call has been served. Returns whether its target is killed in place of sending the reply. */
    default boolean killsReplier(CallRecord call) {
        return false;
    }

    /**
     * A one-way call's turn has come, in a process where another thread could overtake the one that reads it. Returns
     * whether the call waits all the same, and with it the later ones to its object, until {@code retry} is run.
     */
    default boolean withholds(CallRecord call, Runnable retry) {
        return false;
    }
}
