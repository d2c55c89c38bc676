package dev.binderemu.driver.internal.insight.stack;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The way to a context's processes. It is called under the driver's lock. */
public interface StackSource {
    /**
     * @param askedAt by the driver's clock, in microseconds
     * @param askedAtNanos by {@link System#nanoTime()}, since a test may have stopped the driver's clock
     * @param answer one encoded report for each thread
     */
    record Question(long askedAt, long askedAtNanos, CompletableFuture<List<String>> answer) {}

    /** Returns the process's open question if it has one, or null if the process does not offer its stacks. */
    @Nullable
    Question ask(int pid, List<Integer> tids, int maxBytes);
}
