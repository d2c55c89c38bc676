package dev.binderemu.driver.internal.insight.failure;

/**
 * The end of a process.
 *
 * @param at in microseconds
 * @param how a clause, such as "it exited with status 3"
 */
public record ProcessDeath(int pid, long at, String how) {}
