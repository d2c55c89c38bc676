package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.protocol.internal.abi.Errno;

/** Ends a send early. It is an outcome and not a bug, so it has no stack trace, and never leaves {@link Send}. */
final class SendFailure extends Exception {
    private static final long serialVersionUID = 1;

    final transient FailureCause cause;

    SendFailure(FailureCause cause) {
        super(null, null, false, false);
        this.cause = cause;
    }

    static SendFailure malformed(Errno errno, String sentence) {
        return new SendFailure(new FailureCause.Malformed(errno, sentence));
    }

    static SendFailure invalid(String sentence) {
        return malformed(Errno.EINVAL, sentence);
    }
}
