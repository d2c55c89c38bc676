package dev.binderemu.driver.internal.core.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A thread that has used the device.
 *
 * @param since when it began to serve or to wait. Null in the other states.
 * @param serving the innermost call that it has read and not finished, one-way calls included
 * @param waitingFor the call whose reply it is waiting for now
 * @param stack the ids of the two-way calls that it is in, innermost first
 * @param queued work for this thread alone
 */
public record ThreadView(
        int tid,
        String name,
        boolean inPool,
        State state,
        @Nullable Long since,
        @Nullable CallView serving,
        @Nullable CallView waitingFor,
        List<Integer> stack,
        List<QueuedWork> queued) {

    public enum State {
        /** Asleep until there is work. */
        IDLE,
        SERVING,
        WAITING,
        /** In its own code, and in no call. */
        RUNNING
    }
}
