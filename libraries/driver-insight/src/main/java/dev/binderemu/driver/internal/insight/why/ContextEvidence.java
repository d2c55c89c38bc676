package dev.binderemu.driver.internal.insight.why;

import dev.binderemu.driver.internal.insight.ContextSnapshot;
import dev.binderemu.driver.internal.insight.DriverMonitor;
import dev.binderemu.driver.internal.insight.failure.FailedCall;
import dev.binderemu.driver.internal.insight.failure.NotedCall;
import dev.binderemu.driver.internal.insight.fault.FaultStatus;
import java.util.List;
import java.util.Objects;

/** All that {@link WhyReport} needs of one context. */
public record ContextEvidence(
        ContextSnapshot snapshot, List<FailedCall> failures, List<NotedCall> notes, List<FaultStatus> faults) {

    /** A released driver sends no notes. */
    public ContextEvidence {
        notes = Objects.requireNonNullElse(notes, List.of());
    }

    public static ContextEvidence of(DriverMonitor context) {
        return of(context, true);
    }

    /** @param root whether the reader may see what processes keep to themselves */
    public static ContextEvidence of(DriverMonitor context, boolean root) {
        List<FailedCall> failures = context.failures();
        List<NotedCall> notes = context.notes();
        return new ContextEvidence(
                root ? context.snapshotWithStacks(0) : context.snapshot(),
                failures,
                root ? notes : notes.stream().map(NotedCall::withoutStack).toList(),
                context.faults().list());
    }
}
