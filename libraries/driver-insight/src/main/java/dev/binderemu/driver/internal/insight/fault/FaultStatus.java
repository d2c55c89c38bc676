package dev.binderemu.driver.internal.insight.fault;

/**
 * A fault that has been injected and not cleared.
 *
 * @param hits how many calls it has hit
 * @param spent whether it will hit no more
 */
public record FaultStatus(int id, FaultSpec spec, long hits, boolean spent) {}
