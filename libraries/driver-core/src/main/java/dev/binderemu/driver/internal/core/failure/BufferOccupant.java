package dev.binderemu.driver.internal.core.failure;

import dev.binderemu.driver.internal.core.view.CallView;

/**
 * Like transactions that lie in a receive buffer: from one process, to one method, and at one stage.
 *
 * @param reply whether they are replies to the buffer's owner
 * @param read whether the owner has read them
 */
public record BufferOccupant(CallView oldest, boolean reply, boolean read, int count, int bytes) {}
