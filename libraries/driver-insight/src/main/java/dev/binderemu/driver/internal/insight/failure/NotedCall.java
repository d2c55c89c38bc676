package dev.binderemu.driver.internal.insight.failure;

import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.protocol.internal.wire.CallNote;

/**
 * The latest of some calls that the driver delivered, and of which a receiver said the same.
 *
 * @param author the pid of the process that said it
 * @param at when it said so, in microseconds
 * @param times how many such calls there were
 */
public record NotedCall(CallView call, CallNote note, int author, long at, long times) {}
