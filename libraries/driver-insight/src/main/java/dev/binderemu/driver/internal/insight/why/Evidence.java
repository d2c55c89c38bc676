package dev.binderemu.driver.internal.insight.why;

import dev.binderemu.driver.internal.insight.Insight;
import dev.binderemu.driver.internal.insight.Snapshot;
import dev.binderemu.driver.internal.insight.failure.FailedCall;
import dev.binderemu.driver.internal.insight.fault.FaultStatus;
import java.util.List;

/** All that {@link Why} needs of one context. */
public record Evidence(Snapshot snapshot, List<FailedCall> failures, List<FaultStatus> faults) {

    public static Evidence of(Insight context) {
        List<FailedCall> failures = context.failures();
        return new Evidence(context.snapshot(), failures, context.faults().list());
    }
}
