package dev.binderemu.driver.internal.insight.fault;

import static java.util.Objects.requireNonNull;

import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.driver.internal.core.failure.TransactionKind;
import dev.binderemu.driver.internal.core.fault.FaultInjector;
import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.driver.internal.core.record.CallRecord;
import dev.binderemu.driver.internal.insight.DriverAccess;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Carries out a {@link FaultPlan} in one context, under its lock.
 *
 * <p>A process takes a while to die. The other side of the call is held until then, or a run would depend on which of
 * the two is faster.
 */
final class PlanInjector implements FaultInjector {
    static final String NAME = "the fault of this run";

    private final FaultPlan plan;
    private final DriverAccess access;
    private final Set<Integer> dyingCallers = new HashSet<>();

    PlanInjector(FaultPlan plan, DriverAccess access) {
        this.plan = plan;
        this.access = access;
    }

    @Override
    public @Nullable FailureCause refuse(CallRecord call, TransactionKind kind) {
        if (kind == TransactionKind.REPLY) {
            return failIf(call, PlannedEffect.REPLY_NO_SPACE, FaultEffect.REPLY_NO_SPACE);
        }
        plan.add(call, access);
        FailureCause frozen =
                kind == TransactionKind.CALL ? failIf(call, PlannedEffect.FROZEN, FaultEffect.FROZEN) : null;
        return frozen != null ? frozen : failIf(call, PlannedEffect.NO_SPACE, FaultEffect.NO_SPACE);
    }

    private @Nullable FailureCause failIf(CallRecord call, PlannedEffect planned, FaultEffect effect) {
        return takes(call, planned) ? FaultTable.failure(effect, NAME, call) : null;
    }

    @Override
    public boolean killsCaller(CallRecord call, Syscall sender) {
        if (awaits(call, PlannedEffect.KILL_READER) && call.view().oneWay()) {
            plan.hold(new HeldCall(call, requireNonNull(call.target()).pid(), access, sender.hold()));
        }
        boolean dies = takes(call, PlannedEffect.KILL_CALLER);
        if (dies) {
            dyingCallers.add(call.caller().pid());
        }
        return dies;
    }

    @Override
    public boolean killsReplier(CallRecord call) {
        return takes(call, PlannedEffect.KILL_REPLIER);
    }

    @Override
    public boolean withholds(CallRecord call, Runnable retry) {
        boolean late = takes(call, PlannedEffect.LATE);
        if (late) {
            plan.hold(new HeldCall(call, HeldCall.NO_DEATH, access, retry));
        }
        return late;
    }

    @Override
    public void delivering(CallRecord call, Syscall reader) {
        if (takes(call, PlannedEffect.KILL_READER)) {
            reader.kill();
        } else if (takes(call, PlannedEffect.LATE)) {
            // The process has one thread, so nothing that is sent to it may overtake the call.
            plan.hold(new HeldCall(call, HeldCall.NO_DEATH, access, reader.hold()));
        } else if (awaits(call, PlannedEffect.KILL_CALLER)
                && dyingCallers.contains(call.caller().pid())) {
            plan.hold(new HeldCall(call, call.caller().pid(), access, reader.hold()));
        }
    }

    /** The released threads hear nothing before the driver has dealt with the death, as that is the same entry. */
    void dying(int pid) {
        dyingCallers.remove(pid);
        plan.held().stream()
                .filter(held -> held.awaitedPid == pid && held.access.equals(access))
                .forEach(HeldCall::releaseInside);
    }

    private boolean awaits(CallRecord record, PlannedEffect effect) {
        PlannedCall call = plan.chosen(record);
        return call != null && call.effect == effect;
    }

    private boolean takes(CallRecord record, PlannedEffect effect) {
        PlannedCall call = plan.chosen(record);
        return call != null && call.takes(effect);
    }
}
