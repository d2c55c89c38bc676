package dev.binderemu.driver.internal.core.view;

/**
 * An object that a process serves.
 *
 * @param pointer what its owner knows it by, in hexadecimal
 * @param strongRefs how many processes hold it strongly
 * @param refs how many hold it at all
 * @param oneWayQueue one-way calls that wait for an earlier one to be finished
 */
public record NodeView(CallTarget object, String pointer, int strongRefs, int refs, int oneWayQueue) {}
