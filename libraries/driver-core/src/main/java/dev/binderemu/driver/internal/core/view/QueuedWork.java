package dev.binderemu.driver.internal.core.view;

import org.jspecify.annotations.Nullable;

/**
 * Work that has not been read.
 *
 * @param what its line in debugfs
 * @param call the call, if the work is one or is its reply
 */
public record QueuedWork(String what, @Nullable CallView call, boolean reply) {}
