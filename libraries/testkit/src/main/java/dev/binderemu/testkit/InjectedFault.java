package dev.binderemu.testkit;

import dev.binderemu.driver.internal.insight.fault.FaultSpec;
import dev.binderemu.driver.internal.insight.fault.FaultStatus;
import dev.binderemu.testkit.internal.ContextInsight;

/** A fault that is in force until it is closed. */
public final class InjectedFault implements AutoCloseable {
    private final ContextInsight context;
    private volatile FaultStatus status;

    InjectedFault(ContextInsight context, FaultSpec spec) {
        this.context = context;
        this.status = context.addFault(spec);
    }

    /** How many calls it has hit. */
    public long hits() {
        context.faults().stream().filter(fault -> fault.id() == status.id()).forEach(fault -> status = fault);
        return status.hits();
    }

    /** Later calls are left alone, and a buffer that it filled is free again. */
    @Override
    public void close() {
        context.clearFault(status.id()).forEach(last -> status = last);
    }
}
