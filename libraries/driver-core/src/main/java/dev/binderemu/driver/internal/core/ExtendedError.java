package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.protocol.internal.abi.Return;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The outcome of a thread's latest transaction, in more detail than a {@code BR_} code can carry. */
final class ExtendedError {
    private int id;
    private @Nullable FailureCause cause;

    void begin(int transactionId) {
        id = transactionId;
        cause = null;
    }

    /** The first failure stands, since later ones may only be its consequences. */
    void fail(int transactionId, FailureCause why) {
        if (cause == null) {
            id = transactionId;
            cause = why;
        }
    }

    /** Writes {@code struct binder_extended_error}, and forgets it. */
    void moveTo(ByteBuffer struct) {
        struct.putInt(0, id);
        struct.putInt(4, (cause == null ? Return.BR_OK : cause.reply()).code());
        struct.putInt(8, cause == null ? 0 : -cause.errno().number());
        begin(0);
    }
}
