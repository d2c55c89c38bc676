package dev.binderemu.driver.internal.insight.failure;

import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.driver.internal.core.failure.TransactionKind;

/** The ways in which a transaction does not fit. */
enum SpaceShortage {
    /** It would not fit into an empty buffer either. */
    OVERSIZED,
    ONE_WAY_HALF,
    FULL,
    FRAGMENTED;

    static SpaceShortage of(FailureCause.NoSpace cause) {
        boolean oneWay = cause.kind() == TransactionKind.ONE_WAY;
        if (Long.compareUnsigned(cause.wanted(), oneWay ? cause.mapped() / 2 : cause.mapped()) > 0) {
            return OVERSIZED;
        }
        if (oneWay && cause.wanted() > cause.freeOneWay()) {
            return ONE_WAY_HALF;
        }
        return cause.wanted() > cause.free() ? FULL : FRAGMENTED;
    }
}
