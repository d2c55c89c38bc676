package dev.binderemu.driver.internal.insight.failure;

import dev.binderemu.driver.internal.core.failure.Cause;
import dev.binderemu.driver.internal.core.failure.Kind;

/** The ways in which a transaction does not fit. */
enum Shortage {
    /** It would not fit into an empty buffer either. */
    OVERSIZED,
    ONE_WAY_HALF,
    FULL,
    FRAGMENTED;

    static Shortage of(Cause.NoSpace cause) {
        boolean oneWay = cause.kind() == Kind.ONE_WAY;
        if (Long.compareUnsigned(cause.wanted(), oneWay ? cause.mapped() / 2 : cause.mapped()) > 0) {
            return OVERSIZED;
        }
        if (oneWay && cause.wanted() > cause.freeOneWay()) {
            return ONE_WAY_HALF;
        }
        return cause.wanted() > cause.free() ? FULL : FRAGMENTED;
    }
}
