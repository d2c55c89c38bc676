package dev.binderemu.driver.internal.insight;

import dev.binderemu.driver.internal.core.view.ProcessView;
import dev.binderemu.driver.internal.insight.failure.ProcessDeath;
import java.util.List;

/**
 * The state of a context. Its processes are copied one by one, so that calls go on meanwhile.
 *
 * @param takenAt when the copying began, in microseconds
 * @param deaths of the processes whose objects someone still holds, as far as they are remembered
 */
public record ContextSnapshot(String context, long takenAt, List<ProcessView> processes, List<ProcessDeath> deaths) {}
