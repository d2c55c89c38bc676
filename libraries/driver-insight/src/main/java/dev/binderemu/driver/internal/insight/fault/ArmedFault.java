package dev.binderemu.driver.internal.insight.fault;

import static java.util.Objects.requireNonNull;

import dev.binderemu.driver.internal.core.ReservedSpace;
import dev.binderemu.driver.internal.core.record.CallRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** One fault and its progress. */
final class ArmedFault {
    private static final String MANAGER = "manager";

    final int id;
    final FaultSpec spec;
    final List<ReservedSpace> reserved = new ArrayList<>();

    private final SplittableRandom dice;
    private long hits;

    ArmedFault(int id, FaultSpec spec) {
        this.id = id;
        this.spec = spec;
        this.dice = new SplittableRandom(spec.seed());
    }

    /** Counts the call as hit if it is. The dice are thrown once for each matching call, so a seed repeats a run. */
    boolean hits(CallRecord call) {
        boolean hit = !isSpent() && matches(call) && (spec.share() == null || dice.nextDouble() < spec.share());
        hits += hit ? 1 : 0;
        return hit;
    }

    private boolean matches(CallRecord call) {
        List<String> services = requireNonNull(call.object()).target().services();
        return (spec.service() == null ? !services.contains(MANAGER) : services.contains(spec.service()))
                && (spec.code() == null || spec.code() == call.code())
                && (spec.uid() == null || spec.uid() == call.caller().uid())
                && (spec.pid() == null
                        || spec.pid() == requireNonNull(call.target()).pid());
    }

    private boolean isSpent() {
        if (spec.effect() == FaultEffect.FILL) {
            return reserved.stream().allMatch(ReservedSpace::hasLostItsProcess);
        }
        return spec.times() != null && hits >= spec.times();
    }

    String name() {
        return "injected fault " + id;
    }

    FaultStatus status() {
        return new FaultStatus(id, spec, hits, isSpent());
    }
}
