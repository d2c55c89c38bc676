package dev.binderemu.driver.internal.insight.why;

import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.driver.internal.core.view.ProcessView;
import dev.binderemu.driver.internal.core.view.QueuedWork;
import dev.binderemu.driver.internal.core.view.ThreadView;
import dev.binderemu.driver.internal.insight.ContextSnapshot;
import dev.binderemu.driver.internal.insight.text.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A context's snapshot, arranged for questions about who does what. */
final class SnapshotIndex {
    final String context;
    final long now;
    final ContextSnapshot snapshot;

    private final Map<Integer, Place> places = new HashMap<>();

    /** Where a call is now: with one thread, or queued for any of its process's pool if that is null. */
    record Place(ProcessView process, @Nullable ThreadView thread) {}

    SnapshotIndex(ContextSnapshot snapshot) {
        this.context = snapshot.context();
        this.now = snapshot.takenAt();
        this.snapshot = snapshot;
        for (ProcessView process : snapshot.processes()) {
            queuedCalls(process.queued()).forEach(call -> places.put(call.id(), new Place(process, null)));
            for (ThreadView thread : process.threads()) {
                Place here = new Place(process, thread);
                queuedCalls(thread.queued()).forEach(call -> places.put(call.id(), here));
                incoming(thread).forEach(id -> places.put(id, here));
            }
        }
    }

    /** A stack alternates between calls that came in and calls that went out. */
    private static IntStream incoming(ThreadView thread) {
        int first = thread.waitingFor() == null ? 0 : 1;
        return IntStream.iterate(first, index -> index < thread.stack().size(), index -> index + 2)
                .map(thread.stack()::get);
    }

    static List<CallView> queuedCalls(List<QueuedWork> work) {
        return work.stream()
                .filter(item -> !item.reply())
                .map(QueuedWork::call)
                .filter(Objects::nonNull)
                .toList();
    }

    static List<ThreadView> pool(ProcessView process) {
        return process.threads().stream().filter(ThreadView::inPool).toList();
    }

    List<ProcessView> processes() {
        return snapshot.processes();
    }

    /** Null if it has been answered meanwhile. */
    @Nullable
    Place placeOf(CallView call) {
        return places.get(call.id());
    }

    String age(@Nullable Long since) {
        return Wording.duration(since == null ? 0 : now - since);
    }

    /** "a.IFoo.bar from process 7 (x)". */
    static String incoming(CallView call) {
        return Wording.method(call) + " from " + Wording.process(call.from()) + injected(call);
    }

    /** "a.IFoo.bar in process 7 (x)". */
    static String outgoing(CallView call) {
        return Wording.method(call) + " in " + Wording.process(call.to()) + injected(call);
    }

    private static String injected(CallView call) {
        return call.injected() == null ? "" : " (" + call.injected() + ")";
    }
}
