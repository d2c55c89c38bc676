package dev.binderemu.driver.internal.insight.why;

import static java.util.Objects.requireNonNullElse;

import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.driver.internal.core.view.ProcessView;
import dev.binderemu.driver.internal.core.view.ThreadView;
import dev.binderemu.driver.internal.insight.text.Wording;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which threads wait for a reply, in whichever context. A thread has the same pid and tid in all of them. */
final class WaitingThreads {
    private final Map<ThreadId, Wait> byThread = new LinkedHashMap<>();

    record ThreadId(int pid, int tid) {
        static ThreadId of(ProcessView process, ThreadView thread) {
            return new ThreadId(process.pid(), thread.tid());
        }
    }

    record Wait(SnapshotIndex index, ProcessView process, ThreadView thread, CallView call) {
        ThreadId id() {
            return ThreadId.of(process, thread);
        }

        /** The threads of which any one could move the call on. Empty if it does not depend on a known thread. */
        List<ThreadId> needs() {
            SnapshotIndex.Place place = index.placeOf(call);
            if (place == null
                    || (place.thread() == null && place.process().pool().spawnRequested())) {
                return List.of();
            }
            List<ThreadView> threads =
                    place.thread() == null ? SnapshotIndex.pool(place.process()) : List.of(place.thread());
            return threads.stream()
                    .map(needed -> ThreadId.of(place.process(), needed))
                    .toList();
        }

        /** "thread 5 (main) of process 7 (x) has waited 2 s for a.IFoo.bar in process 9 (y)". */
        String clause() {
            return Wording.thread(thread.tid(), thread.name()) + " of " + Wording.process(process) + " has waited "
                    + index.age(call.sentAt()) + " for " + SnapshotIndex.outgoing(call);
        }
    }

    /**
     * Snapshots are not taken at one instant. A wait counts only if it began before the first of them, so all those
     * that count were under way together.
     */
    WaitingThreads(List<SnapshotIndex> scenes) {
        long began = scenes.stream().mapToLong(index -> index.now).min().orElse(0);
        for (SnapshotIndex index : scenes) {
            for (ProcessView process : index.processes()) {
                for (ThreadView thread : process.threads()) {
                    CallView call = thread.waitingFor();
                    if (call != null && call.sentAt() <= began) {
                        byThread.put(ThreadId.of(process, thread), new Wait(index, process, thread, call));
                    }
                }
            }
        }
    }

    Collection<Wait> all() {
        return byThread.values();
    }

    @Nullable
    Wait of(ThreadId thread) {
        return byThread.get(thread);
    }

    /** What a thread is doing, as the predicate of a sentence. */
    String activity(SnapshotIndex index, ProcessView process, ThreadView thread) {
        Wait wait = of(ThreadId.of(process, thread));
        CallView serving = thread.serving();
        String waiting = wait == null
                ? null
                : "has waited " + wait.index.age(wait.call.sentAt()) + " for " + SnapshotIndex.outgoing(wait.call)
                        + (wait.index == index ? "" : " on " + wait.index.context);
        if (serving == null) {
            return requireNonNullElse(waiting, "is running its own code, outside any call");
        }
        String served =
                "has been serving " + SnapshotIndex.incoming(serving) + " for " + index.age(serving.deliveredAt());
        return waiting == null ? served : served + ", and " + waiting;
    }
}
