package dev.binderemu.driver.internal.insight;

import dev.binderemu.driver.internal.core.view.ProcessView;
import dev.binderemu.driver.internal.insight.failure.ProcessDeath;
import dev.binderemu.driver.internal.insight.stack.ProcessStacks;
import java.util.List;
import java.util.Objects;

/**
 * The state of a context. Its processes are copied one by one, so that calls go on meanwhile.
 *
 * @param takenAt when the copying began, in microseconds
 * @param deaths of the processes whose objects someone still holds, as far as they are remembered
 * @param stacks of the processes that were asked just before, which only root can have done
 */
public record ContextSnapshot(
        String context,
        long takenAt,
        List<ProcessView> processes,
        List<ProcessDeath> deaths,
        List<ProcessStacks> stacks) {
    /** An older driver's JSON has no stacks. */
    public ContextSnapshot {
        stacks = Objects.requireNonNullElse(stacks, List.of());
    }
}
