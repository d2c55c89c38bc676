package dev.binderemu.driver.internal.insight.fault;

import dev.binderemu.driver.internal.core.record.CallRecord;
import dev.binderemu.driver.internal.insight.DriverAccess;

/** A call, or one of its two threads, that a {@link FaultPlan} keeps waiting. */
public final class HeldCall {
    /** In place of a pid, for a call that is simply late. */
    static final int NO_DEATH = 0;

    final CallRecord record;

    /** The process whose death releases it. */
    final int awaitedPid;

    final DriverAccess access;
    private final Runnable release;
    private volatile boolean released;

    HeldCall(CallRecord record, int awaitedPid, DriverAccess access, Runnable release) {
        this.record = record;
        this.awaitedPid = awaitedPid;
        this.access = access;
        this.release = release;
    }

    public boolean isLate() {
        return awaitedPid == NO_DEATH;
    }

    boolean isReleased() {
        return released;
    }

    /** Any thread may call it, and more than once. */
    public void release() {
        access.enter(() -> {
            releaseInside();
            return this;
        });
    }

    void releaseInside() {
        if (!released) {
            released = true;
            release.run();
        }
    }
}
