package dev.binderemu.testkit;

import dev.binderemu.driver.internal.insight.fault.FaultSpec;
import dev.binderemu.driver.internal.insight.fault.FaultStatus;
import dev.binderemu.driver.internal.insight.fault.FaultTable;

/** A fault that is in force until it is closed. */
public final class InjectedFault implements AutoCloseable {
    private final FaultTable faults;
    private volatile FaultStatus status;

    InjectedFault(FaultTable faults, FaultSpec spec) {
        this.faults = faults;
        this.status = faults.add(spec);
    }

    /** How many calls it has hit. */
    public long hits() {
        faults.list().stream().filter(fault -> fault.id() == status.id()).forEach(fault -> status = fault);
        return status.hits();
    }

    /** Later calls are left alone, and a buffer that it filled is free again. */
    @Override
    public void close() {
        faults.clear(id -> id == status.id()).forEach(last -> status = last);
    }
}
