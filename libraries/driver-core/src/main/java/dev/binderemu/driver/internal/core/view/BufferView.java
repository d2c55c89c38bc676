package dev.binderemu.driver.internal.core.view;

import java.util.List;

/**
 * A process's receive buffer. Sizes are in bytes.
 *
 * @param blocks the parts in use, by rising offset
 */
public record BufferView(int size, int free, int largestGap, int freeOneWay, List<Block> blocks) {

    /**
     * @param reply whether it holds the reply to {@code call}, and not its request
     * @param read whether the process has been told of it, and so may free it
     */
    public record Block(int offset, int size, CallView call, boolean reply, boolean read) {}
}
