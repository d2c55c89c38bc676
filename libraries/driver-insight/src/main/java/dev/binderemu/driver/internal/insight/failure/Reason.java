package dev.binderemu.driver.internal.insight.failure;

import dev.binderemu.driver.internal.core.failure.Cause;
import java.util.Map;

/** The kinds of failure, as they are counted. */
public enum Reason {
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

    private static final Map<Class<? extends Cause>, Reason> BY_CAUSE = Map.of(
            Cause.NoSpace.class, NO_SPACE,
            Cause.TargetDead.class, DEAD_TARGET,
            Cause.Abandoned.class, DEAD_TARGET,
            Cause.Frozen.class, FROZEN_TARGET,
            Cause.CallerGone.class, CALLER_GONE,
            Cause.NoContextManager.class, NO_SERVICE_MANAGER,
            Cause.BadHandle.class, BAD_HANDLE,
            Cause.DescriptorsRefused.class, DESCRIPTORS,
            Cause.TooManyFiles.class, DESCRIPTORS,
            Cause.Injected.class, INJECTED);

    public static Reason of(Cause cause) {
        return BY_CAUSE.getOrDefault(cause.getClass(), REFUSED);
    }
}
