package dev.binderemu.driver.internal.insight.failure;

import dev.binderemu.driver.internal.core.failure.FailureCause;
import java.util.Map;

/** The kinds of failure, as they are counted. */
public enum FailureReason {
    NO_SPACE,
    DEAD_TARGET,
    FROZEN_TARGET,
    CALLER_GONE,
    NO_SERVICE_MANAGER,
    BAD_HANDLE,
    DESCRIPTORS,
    INJECTED,
    /** A malformed transaction, a receiver with no mapping, or a limit. */
    REFUSED;

    private static final Map<Class<? extends FailureCause>, FailureReason> BY_CAUSE = Map.of(
            FailureCause.NoSpace.class, NO_SPACE,
            FailureCause.TargetDead.class, DEAD_TARGET,
            FailureCause.Abandoned.class, DEAD_TARGET,
            FailureCause.Frozen.class, FROZEN_TARGET,
            FailureCause.CallerGone.class, CALLER_GONE,
            FailureCause.NoContextManager.class, NO_SERVICE_MANAGER,
            FailureCause.BadHandle.class, BAD_HANDLE,
            FailureCause.DescriptorsRefused.class, DESCRIPTORS,
            FailureCause.TooManyFiles.class, DESCRIPTORS,
            FailureCause.Injected.class, INJECTED);

    public static FailureReason of(FailureCause cause) {
        return BY_CAUSE.getOrDefault(cause.getClass(), REFUSED);
    }
}
