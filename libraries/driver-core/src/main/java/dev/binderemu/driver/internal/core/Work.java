package dev.binderemu.driver.internal.core;

import org.jspecify.annotations.Nullable;

/** Something that waits to be read. It is in at most one {@link WorkQueue}, whose links it carries. */
abstract class Work {
    /** Whether a read goes on after an item. It ends after one whose handling may start new transactions. */
    enum Then {
        GO_ON,
        RETURN
    }

    @Nullable
    WorkQueue<?> queue;

    @Nullable
    Work previous;

    @Nullable
    Work next;

    /** Writes the item, which has just left its queue, into a thread's read buffer. */
    abstract Then deliver(ReadBuffer out);

    /** The item has left its queue unread, because its thread or process is gone. */
    abstract void cancel();

    /** Its line in debugfs. */
    abstract String describe();

    final boolean isQueued() {
        return queue != null;
    }

    final void dequeue() {
        if (queue != null) {
            queue.remove(this);
        }
    }
}
