package dev.binderemu.driver.internal.insight.fault;

import dev.binderemu.driver.internal.core.record.CallRecord;
import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.driver.internal.insight.DriverAccess;
import dev.binderemu.protocol.internal.identity.Identity;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A call that a {@link FaultPlan} has seen. Any thread may use it, outside the plan's lock. */
public final class PlannedCall {
    final CallRecord record;

    /** Null if the plan lets the call be. */
    final @Nullable PlannedEffect effect;

    private final CallKey key;
    private final DriverAccess access;
    private volatile boolean hit;

    PlannedCall(CallKey key, CallRecord record, @Nullable PlannedEffect effect, DriverAccess access) {
        this.key = key;
        this.record = record;
        this.effect = effect;
        this.access = access;
    }

    public CallKey key() {
        return key;
    }

    public Identity caller() {
        return record.caller();
    }

    public Identity target() {
        return Objects.requireNonNull(record.target());
    }

    public CallView view() {
        return access.enter(record::view);
    }

    /** Whether the planned effect has happened. */
    public boolean wasHit() {
        return hit;
    }

    /** True once, if this is the planned effect. Called under the driver's lock. */
    boolean takes(PlannedEffect possible) {
        if (hit || effect != possible) {
            return false;
        }
        hit = true;
        record.markInjected("hit by " + PlanInjector.NAME);
        return true;
    }

    boolean isOpen() {
        CallView.Outcome outcome = access.enter(record::outcome);
        return outcome == CallView.Outcome.QUEUED || outcome == CallView.Outcome.SERVING;
    }
}
