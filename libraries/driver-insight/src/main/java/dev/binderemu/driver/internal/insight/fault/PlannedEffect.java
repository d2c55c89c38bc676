package dev.binderemu.driver.internal.insight.fault;

/** What a {@link FaultPlan} can do to one call. */
public enum PlannedEffect {
    KILL_READER,
    KILL_REPLIER,
    KILL_CALLER,
    FROZEN,
    NO_SPACE,
    REPLY_NO_SPACE,
    LATE
}
