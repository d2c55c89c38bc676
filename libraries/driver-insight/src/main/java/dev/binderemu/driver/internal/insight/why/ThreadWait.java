package dev.binderemu.driver.internal.insight.why;

import static java.util.Objects.requireNonNull;

import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.driver.internal.core.view.ProcessView;
import dev.binderemu.driver.internal.core.view.ThreadView;
import dev.binderemu.driver.internal.insight.text.Wording;
import java.util.List;

/** What keeps one thread from going on. */
sealed interface ThreadWait {
    ThreadId id();

    SnapshotIndex index();

    ProcessView process();

    /** The threads of which any one could end the wait. Empty if it does not depend on a known thread. */
    List<ThreadId> needs();

    /** This wait as a link in a deadlock's cycle. */
    String link(boolean withContext);

    record ForReply(SnapshotIndex index, ProcessView process, ThreadView thread, CallView call) implements ThreadWait {
        @Override
        public ThreadId id() {
            return ThreadId.of(process, thread);
        }

        @Override
        public List<ThreadId> needs() {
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

        @Override
        public String link(boolean withContext) {
            return Wording.thread(thread.tid(), thread.name()) + " of " + Wording.process(process) + " "
                    + predicate(withContext) + ", " + obstacle();
        }

        /** "has waited 2 s for a.IFoo.bar in process 9 (y)". */
        String predicate(boolean withContext) {
            return "has waited " + index.age(call.sentAt()) + " for " + SnapshotIndex.outgoing(call)
                    + (withContext ? " on " + index.context : "");
        }

        private String obstacle() {
            SnapshotIndex.Place place = requireNonNull(index.placeOf(call));
            ThreadView server = place.thread();
            if (server != null) {
                return "where " + Wording.thread(server.tid(), server.name()) + " has the call and is waiting too";
            }
            int threads = SnapshotIndex.pool(place.process()).size();
            return threads == 1
                    ? "whose only thread is waiting too"
                    : "all of whose " + threads + " threads are waiting too";
        }
    }

    record ForLock(JavaThreads.Known thread, String lock, JavaThreads.Known owner, boolean timed)
            implements ThreadWait {
        @Override
        public ThreadId id() {
            return thread.id();
        }

        @Override
        public SnapshotIndex index() {
            return thread.index();
        }

        @Override
        public ProcessView process() {
            return thread.process();
        }

        @Override
        public List<ThreadId> needs() {
            return timed ? List.of() : List.of(owner.id());
        }

        @Override
        public String link(boolean withContext) {
            return thread.label() + " " + predicate();
        }

        String predicate() {
            return "waits" + (timed ? ", with a timeout," : "") + " for the lock " + lock + ", which " + owner.label()
                    + " holds";
        }
    }
}
