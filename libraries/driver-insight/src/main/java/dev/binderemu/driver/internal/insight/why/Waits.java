package dev.binderemu.driver.internal.insight.why;

import static java.util.Objects.requireNonNullElse;

import dev.binderemu.driver.internal.core.view.Call;
import dev.binderemu.driver.internal.core.view.ProcessView;
import dev.binderemu.driver.internal.core.view.ThreadView;
import dev.binderemu.driver.internal.insight.text.Words;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which threads wait for a reply, in whichever context. A thread has the same pid and tid in all of them. */
final class Waits {
    private final Map<ThreadId, Wait> byThread = new LinkedHashMap<>();

    record ThreadId(int pid, int tid) {
        static ThreadId of(ProcessView process, ThreadView thread) {
            return new ThreadId(process.pid(), thread.tid());
        }
    }

    record Wait(Scene scene, ProcessView process, ThreadView thread, Call call) {
        ThreadId id() {
            return ThreadId.of(process, thread);
        }

        /** The threads of which any one could move the call on. Empty if it does not depend on a known thread. */
        List<ThreadId> needs() {
            Scene.Place place = scene.placeOf(call);
            if (place == null
                    || (place.thread() == null && place.process().pool().spawnRequested())) {
                return List.of();
            }
            List<ThreadView> threads = place.thread() == null ? Scene.pool(place.process()) : List.of(place.thread());
            return threads.stream()
                    .map(needed -> ThreadId.of(place.process(), needed))
                    .toList();
        }

        /** "thread 5 (main) of process 7 (x) has waited 2 s for a.IFoo.bar in process 9 (y)". */
        String clause() {
            return Words.thread(thread.tid(), thread.name()) + " of " + Words.process(process) + " has waited "
                    + scene.age(call.sentAt()) + " for " + Scene.outgoing(call);
        }
    }

    /**
     * Snapshots are not taken at one instant. A wait counts only if it began before the first of them, so all those
     * that count were under way together.
     */
    Waits(List<Scene> scenes) {
        long began = scenes.stream().mapToLong(scene -> scene.now).min().orElse(0);
        for (Scene scene : scenes) {
            for (ProcessView process : scene.processes()) {
                for (ThreadView thread : process.threads()) {
                    Call call = thread.waitingFor();
                    if (call != null && call.sentAt() <= began) {
                        byThread.put(ThreadId.of(process, thread), new Wait(scene, process, thread, call));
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
    String activity(Scene scene, ProcessView process, ThreadView thread) {
        Wait wait = of(ThreadId.of(process, thread));
        Call serving = thread.serving();
        String waiting = wait == null
                ? null
                : "has waited " + wait.scene.age(wait.call.sentAt()) + " for " + Scene.outgoing(wait.call)
                        + (wait.scene == scene ? "" : " on " + wait.scene.context);
        if (serving == null) {
            return requireNonNullElse(waiting, "is running its own code, outside any call");
        }
        String served = "has been serving " + Scene.incoming(serving) + " for " + scene.age(serving.deliveredAt());
        return waiting == null ? served : served + ", and " + waiting;
    }
}
