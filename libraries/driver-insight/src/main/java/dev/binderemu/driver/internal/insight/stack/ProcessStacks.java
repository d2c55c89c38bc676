package dev.binderemu.driver.internal.insight.stack;

import dev.binderemu.protocol.internal.wire.ThreadReport;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one process said of its threads. It is the process's own word, which the driver cannot check.
 *
 * @param askedAt in microseconds. A thread whose call began later was doing something else.
 * @param silence why there is no answer, as the predicate of a sentence, or null if there is one
 */
public record ProcessStacks(
        int pid,
        long askedAt,
        List<ThreadReport> threads,
        @Nullable String silence) {

    static ProcessStacks none(int pid, String silence) {
        return new ProcessStacks(pid, 0, List.of(), silence);
    }
}
