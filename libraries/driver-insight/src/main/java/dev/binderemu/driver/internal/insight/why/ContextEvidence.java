package dev.binderemu.driver.internal.insight.why;

import dev.binderemu.driver.internal.insight.ContextSnapshot;
import dev.binderemu.driver.internal.insight.DriverMonitor;
import dev.binderemu.driver.internal.insight.failure.FailedCall;
import dev.binderemu.driver.internal.insight.fault.FaultStatus;
import java.util.List;

/** All that {@link WhyReport} needs of one context. */
public record ContextEvidence(ContextSnapshot snapshot, List<FailedCall> failures, List<FaultStatus> faults) {

    public static ContextEvidence of(DriverMonitor context) {
        List<FailedCall> failures = context.failures();
        return new ContextEvidence(
                context.snapshot(), failures, context.faults().list());
    }
}
