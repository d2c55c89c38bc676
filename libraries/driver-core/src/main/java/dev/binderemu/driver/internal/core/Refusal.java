package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.failure.Cause;
import dev.binderemu.protocol.internal.abi.Errno;

/** Ends a send early. It is an outcome and not a bug, so it has no stack trace, and never leaves {@link Send}. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    final transient Cause cause;

    Refusal(Cause cause) {
        super(null, null, false, false);
        this.cause = cause;
    }

    static Refusal malformed(Errno errno, String sentence) {
        return new Refusal(new Cause.Malformed(errno, sentence));
    }

    static Refusal invalid(String sentence) {
        return malformed(Errno.EINVAL, sentence);
    }
}
