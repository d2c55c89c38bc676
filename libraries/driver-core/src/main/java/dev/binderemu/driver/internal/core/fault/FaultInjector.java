package dev.binderemu.driver.internal.core.fault;

import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.driver.internal.core.failure.TransactionKind;
import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.driver.internal.core.record.CallRecord;
import org.jspecify.annotations.Nullable;

/** The two places where a fault can be injected into a call. */
public interface FaultInjector {
    FaultInjector NONE = new FaultInjector() {};

    /** Why this call or its reply, which has a receiver, shall fail all the same. Null lets it through. */
    default @Nullable FailureCause refuse(CallRecord call, TransactionKind kind) {
        return null;
    }

    /** A thread has just read the call, and has not returned from {@code reader} yet. */
    default void delivering(CallRecord call, Syscall reader) {}
}
