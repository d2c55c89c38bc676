package dev.binderemu.driver.internal.insight.why;

import dev.binderemu.driver.internal.core.view.ProcessView;
import dev.binderemu.driver.internal.core.view.ThreadView;
import dev.binderemu.driver.internal.insight.stack.ProcessStacks;
import dev.binderemu.driver.internal.insight.text.Wording;
import dev.binderemu.protocol.internal.wire.ThreadReport;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the processes have said of their threads, joined with what the drivers know of them. */
final class JavaThreads {
    private static final int MAX_NAMED = 3;

    private final Map<ThreadId, Known> byId = new LinkedHashMap<>();

    /** A lock's owner may be in a call in another context, or in another process that shares the JVM. */
    private final Map<String, Known> byJavaId = new HashMap<>();

    private final Map<Integer, String> silences = new HashMap<>();

    /** @param view null for a thread that is in no call */
    record Known(
            SnapshotIndex index,
            ProcessView process,
            @Nullable ThreadView view,
            ThreadReport report) {
        ThreadId id() {
            return view == null ? new ThreadId.InJvm(report.id()) : ThreadId.of(process, view);
        }

        String label() {
            return view == null
                    ? "thread '" + report.name() + "' in the JVM of " + Wording.process(process)
                    : Wording.thread(view.tid(), view.name()) + " of " + Wording.process(process);
        }

        /** One Java thread can be known in several ways, and the one that says what it waits for is the best. */
        private int rank() {
            return view == null ? 0 : view.waitingFor() == null ? 1 : 2;
        }
    }

    JavaThreads(List<SnapshotIndex> scenes) {
        for (SnapshotIndex index : scenes) {
            for (ProcessStacks stacks : index.snapshot.stacks()) {
                index.processes().stream()
                        .filter(process -> process.pid() == stacks.pid())
                        .findFirst()
                        .ifPresent(process -> add(index, process, stacks));
            }
        }
        byJavaId.values().forEach(thread -> byId.putIfAbsent(thread.id(), thread));
    }

    private void add(SnapshotIndex index, ProcessView process, ProcessStacks stacks) {
        if (stacks.silence() != null) {
            silences.put(process.pid(), Wording.process(process) + " " + stacks.silence());
        }
        for (ThreadReport report : stacks.threads()) {
            ThreadView view = process.threads().stream()
                    .filter(thread -> Objects.equals(report.tid(), thread.tid()))
                    .findFirst()
                    .orElse(null);
            if (view == null || !hasMovedOn(view, stacks.askedAt())) {
                Known known = new Known(index, process, view, report);
                byJavaId.merge(report.id(), known, (old, fresh) -> fresh.rank() > old.rank() ? fresh : old);
                if (view != null) {
                    byId.put(known.id(), known);
                }
            }
        }
    }

    private static boolean hasMovedOn(ThreadView thread, long askedAt) {
        return thread.state() == ThreadView.State.IDLE || (thread.since() != null && thread.since() > askedAt);
    }

    Stream<ThreadWait.ForLock> lockWaits() {
        return byId.values().stream().map(this::lockWaitOf).filter(Objects::nonNull);
    }

    private ThreadWait.@Nullable ForLock lockWaitOf(Known thread) {
        ThreadReport.LockWait wait = thread.report.lockWait();
        Known owner = wait == null ? null : byJavaId.get(wait.owner());
        return wait == null || owner == null ? null : new ThreadWait.ForLock(thread, wait.lock(), owner, wait.timed());
    }

    /** The stacks of some threads and of those whose locks they wait for. Threads with equal stacks share one. */
    List<Finding.JavaStack> stacksOf(Collection<ThreadId> threads) {
        Set<Known> shown = new LinkedHashSet<>();
        threads.stream().map(byId::get).filter(Objects::nonNull).forEach(shown::add);
        for (Known waiter : List.copyOf(shown)) {
            ThreadWait.ForLock wait = lockWaitOf(waiter);
            while (wait != null && shown.add(wait.owner())) {
                wait = lockWaitOf(wait.owner());
            }
        }
        Map<List<String>, List<Known>> alike = shown.stream()
                .collect(Collectors.groupingBy(
                        thread -> thread.report.frames(), LinkedHashMap::new, Collectors.toList()));
        List<Finding.JavaStack> stacks = new ArrayList<>();
        alike.forEach((frames, same) -> stacks.add(new Finding.JavaStack(
                Wording.plain("The stack of " + names(same) + ":"),
                frames.stream().map(Wording::plain).toList())));
        threads.stream()
                .filter(thread -> !byId.containsKey(thread))
                .map(thread -> thread instanceof ThreadId.InDriver known ? silences.get(known.pid()) : null)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(silence -> stacks.add(
                        new Finding.JavaStack(Wording.sentence("stacks are missing, because " + silence), List.of())));
        return stacks;
    }

    private static String names(List<Known> threads) {
        String named = threads.stream().limit(MAX_NAMED).map(Known::label).collect(Collectors.joining(", and of "));
        int more = threads.size() - MAX_NAMED;
        return more > 0 ? named + ", and of " + Wording.count(more, "more thread") : named;
    }
}
