package dev.binderemu.driver.internal.insight.failure;

import dev.binderemu.driver.internal.core.record.AuthoredNote;
import dev.binderemu.driver.internal.core.view.CallView;
import org.jspecify.annotations.Nullable;

/**
 * The latest of some calls that the driver delivered, and of which a process said the same.
 *
 * @param call null if the process spoke of itself, outside any call
 * @param at when it said so, in microseconds
 * @param times how many such calls there were
 */
public record NotedCall(@Nullable CallView call, AuthoredNote said, long at, long times) {
    public NotedCall withoutStack() {
        return new NotedCall(call, said.withoutStack(), at, times);
    }
}
