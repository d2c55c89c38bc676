package dev.binderemu.driver.internal.insight.fault;

/**
 * A call in terms that hold from one run of a program to the next, however its processes interleave.
 *
 * @param caller the name of the calling process
 * @param type the simple name of the called interface, else the name of the service, else {@code ?}
 * @param count 1 for the caller's first call with this type and code
 */
public record CallKey(String caller, String type, int code, int count) {}
