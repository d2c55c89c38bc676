package dev.binderemu.driver.internal.insight.stack;

import dev.binderemu.driver.internal.core.view.ProcessView;
import dev.binderemu.driver.internal.core.view.ThreadView;
import dev.binderemu.driver.internal.insight.ContextSnapshot;
import dev.binderemu.driver.internal.insight.DriverAccess;
import dev.binderemu.protocol.internal.wire.MalformedMessageException;
import dev.binderemu.protocol.internal.wire.ThreadReport;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Asks all the busy processes of a context at once, and waits for none of them longer than its patience. */
public record StackCollector(DriverAccess access, StackSource source) {
    private static final int PATIENCE_SECONDS = 2;
    private static final int MAX_THREADS = 256;
    private static final int MAX_PROCESS_BYTES = 512 << 10;
    private static final int MAX_CONTEXT_BYTES = 4 << 20;

    /** @param busyMicros how long a thread must have been in its call to be asked about */
    public List<ProcessStacks> collect(ContextSnapshot snapshot, long busyMicros) {
        long busySince = busyMicros == 0 ? Long.MAX_VALUE : snapshot.takenAt() - busyMicros;
        List<ProcessView> busy = snapshot.processes().stream()
                .filter(process -> !busyThreads(process, busySince).isEmpty())
                .toList();
        int maxBytes = Math.min(MAX_PROCESS_BYTES, MAX_CONTEXT_BYTES / Math.max(1, busy.size()));
        List<Supplier<ProcessStacks>> answers = busy.stream()
                .map(process -> ask(process, busyThreads(process, busySince), maxBytes))
                .toList();
        return answers.stream().map(Supplier::get).toList();
    }

    /** A pool's thread can also be stuck outside any call, such as in a death recipient. */
    private static List<Integer> busyThreads(ProcessView process, long busySince) {
        return process.threads().stream()
                .filter(thread -> thread.since() == null
                        ? thread.inPool() && thread.state() == ThreadView.State.RUNNING
                        : thread.since() <= busySince)
                .limit(MAX_THREADS)
                .map(ThreadView::tid)
                .toList();
    }

    private Supplier<ProcessStacks> ask(ProcessView process, List<Integer> tids, int maxBytes) {
        int pid = process.pid();
        if (process.frozenAt() != null) {
            return () -> ProcessStacks.none(pid, "is frozen");
        }
        StackSource.Question question =
                access.<StackSource.@Nullable Question>enter(() -> source.ask(pid, tids, maxBytes));
        return () -> question == null
                ? ProcessStacks.none(pid, "is a native program, or has a runtime that does not report them")
                : await(pid, question);
    }

    /** The time counts from the question, so a process that stays silent is waited for only once. */
    private static ProcessStacks await(int pid, StackSource.Question question) {
        long left = question.askedAtNanos() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS) - System.nanoTime();
        try {
            List<String> reports = question.answer().get(left, TimeUnit.NANOSECONDS);
            return new ProcessStacks(
                    pid,
                    question.askedAt(),
                    reports.stream().map(ThreadReport::parse).toList(),
                    null);
        } catch (MalformedMessageException e) {
            return ProcessStacks.none(pid, "gave an answer in which " + e.getMessage());
        } catch (TimeoutException | ExecutionException e) {
            return ProcessStacks.none(
                    pid, "did not answer within " + PATIENCE_SECONDS + " seconds, and may be stopped in a debugger");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return ProcessStacks.none(pid, "was not waited for");
        }
    }
}
