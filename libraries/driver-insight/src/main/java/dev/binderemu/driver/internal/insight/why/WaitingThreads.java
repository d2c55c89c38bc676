package dev.binderemu.driver.internal.insight.why;

import static java.util.Objects.requireNonNullElse;

import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.driver.internal.core.view.ProcessView;
import dev.binderemu.driver.internal.core.view.ThreadView;
import dev.binderemu.driver.internal.insight.stack.ProcessStacks;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which threads wait for a reply, in whichever context, and which for a Java lock. */
final class WaitingThreads {
    private final Map<ThreadId, ThreadWait> byThread = new LinkedHashMap<>();
    private final JavaThreads javaThreads;

    /**
     * Snapshots and stacks are not taken at one instant. A wait for a reply counts only if it began before the first
     * of them, so all those that count were under way together.
     */
    WaitingThreads(List<SnapshotIndex> scenes) {
        long began = scenes.stream().mapToLong(WaitingThreads::firstLook).min().orElse(0);
        for (SnapshotIndex index : scenes) {
            for (ProcessView process : index.processes()) {
                for (ThreadView thread : process.threads()) {
                    CallView call = thread.waitingFor();
                    if (call != null && call.sentAt() <= began) {
                        byThread.put(
                                ThreadId.of(process, thread), new ThreadWait.ForReply(index, process, thread, call));
                    }
                }
            }
        }
        javaThreads = new JavaThreads(scenes);
        javaThreads.lockWaits().forEach(wait -> byThread.putIfAbsent(wait.id(), wait));
    }

    private static long firstLook(SnapshotIndex index) {
        return index.snapshot.stacks().stream()
                .filter(stacks -> stacks.silence() == null)
                .mapToLong(ProcessStacks::askedAt)
                .reduce(index.now, Math::min);
    }

    Collection<ThreadWait> all() {
        return byThread.values();
    }

    @Nullable
    ThreadWait of(ThreadId thread) {
        return byThread.get(thread);
    }

    /** Adds the stacks of a finding's own threads, and of the callers that wait for its calls. */
    Finding withStacks(Finding finding, Stream<ThreadId> threads) {
        Stream<ThreadId> callers = all().stream()
                .filter(wait -> wait instanceof ThreadWait.ForReply caller
                        && caller.index().context.equals(finding.context())
                        && finding.calls().contains(caller.call().id()))
                .map(ThreadWait::id);
        return finding.with(javaThreads.stacksOf(Stream.concat(threads, callers).toList()));
    }

    /** What a thread is doing, as the predicate of a sentence. */
    String activity(SnapshotIndex index, ProcessView process, ThreadView thread) {
        ThreadWait wait = of(ThreadId.of(process, thread));
        CallView serving = thread.serving();
        String waiting = null;
        if (wait instanceof ThreadWait.ForReply forReply) {
            waiting = forReply.predicate(forReply.index() != index);
        } else if (wait instanceof ThreadWait.ForLock forLock) {
            waiting = forLock.predicate();
        }
        if (serving == null) {
            return requireNonNullElse(waiting, "is running its own code, outside any call");
        }
        String served =
                "has been serving " + SnapshotIndex.incoming(serving) + " for " + index.age(serving.deliveredAt());
        return waiting == null ? served : served + ", and " + waiting;
    }
}
