package dev.binderemu.driver.internal.insight.why;

import static java.util.Objects.requireNonNull;

import dev.binderemu.driver.internal.core.view.ProcessView;
import dev.binderemu.driver.internal.insight.text.Wording;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the threads that can never go on. A queued call needs any one thread of a pool, so a cycle alone proves
 * nothing: a thread is stuck only if every thread that could help it is stuck too.
 */
final class DeadlockFinder {
    private final WaitingThreads waits;

    /** Each stuck thread, and those that it needs. */
    private final Map<ThreadId, List<ThreadId>> stuck = new LinkedHashMap<>();

    private final List<List<ThreadWait>> cycles = new ArrayList<>();
    private final Set<ThreadId> inCycles = new HashSet<>();

    /** For each stuck thread, the first thread of the cycle that its waits lead to. */
    private final Map<ThreadId, ThreadId> cycleReached = new HashMap<>();

    DeadlockFinder(WaitingThreads waits) {
        this.waits = waits;
        waits.all().forEach(wait -> stuck.put(wait.id(), wait.needs()));
        dropThoseWithHope();
        Set<ThreadId> visited = new HashSet<>();
        stuck.keySet().forEach(start -> follow(start, visited));
    }

    private void dropThoseWithHope() {
        Map<ThreadId, List<ThreadId>> neededBy = new HashMap<>();
        Deque<ThreadId> hopeful = new ArrayDeque<>();
        stuck.forEach((thread, needs) -> {
            needs.forEach(needed ->
                    neededBy.computeIfAbsent(needed, first -> new ArrayList<>()).add(thread));
            if (needs.isEmpty() || !stuck.keySet().containsAll(needs)) {
                hopeful.add(thread);
            }
        });
        for (ThreadId thread = hopeful.poll(); thread != null; thread = hopeful.poll()) {
            if (stuck.remove(thread) != null) {
                hopeful.addAll(neededBy.getOrDefault(thread, List.of()));
            }
        }
    }

    /** Every stuck thread needs another, so a walk ends in a cycle: a new one, or one that is known. */
    private void follow(ThreadId start, Set<ThreadId> visited) {
        List<ThreadId> path = new ArrayList<>();
        ThreadId next = start;
        while (visited.add(next)) {
            path.add(next);
            next = requireNonNull(stuck.get(next)).get(0);
        }
        ThreadId reached = cycleReached.getOrDefault(next, next);
        path.forEach(thread -> cycleReached.put(thread, reached));
        if (path.contains(next)) {
            List<ThreadId> cycle = path.subList(path.indexOf(next), path.size());
            inCycles.addAll(cycle);
            cycles.add(cycle.stream()
                    .map(thread -> requireNonNull(waits.of(thread)))
                    .toList());
        }
    }

    boolean isInCycle(ThreadId thread) {
        return inCycles.contains(thread);
    }

    Stream<Finding> findings() {
        return cycles.stream().map(this::finding);
    }

    private Finding finding(List<ThreadWait> cycle) {
        ThreadWait first = cycle.get(0);
        List<ThreadWait.ForReply> calls = cycle.stream()
                .filter(ThreadWait.ForReply.class::isInstance)
                .map(ThreadWait.ForReply.class::cast)
                .toList();
        boolean severalContexts = calls.stream().anyMatch(wait -> wait.index() != first.index());
        List<ProcessView> ring = processesOf(cycle);
        String where = ring.size() == 1 && calls.isEmpty()
                ? "among the threads of " + Wording.process(first.process())
                : "in the cycle "
                        + Stream.concat(ring.stream(), Stream.of(ring.get(0)))
                                .map(Wording::process)
                                .collect(Collectors.joining(" -> "));
        // Nobody knows when a thread began to wait for a lock.
        String how = calls.size() < cycle.size()
                ? "through " + Wording.count(cycle.size() - calls.size(), "Java lock")
                : "for "
                        + first.index()
                                .age(calls.stream()
                                        .mapToLong(wait -> wait.call().sentAt())
                                        .max()
                                        .orElseThrow());
        String outlook = calls.isEmpty()
                ? "none of these waits has a timeout, so this lasts until the process dies"
                : "Binder has no timeout, so this lasts until one of them dies";
        Finding finding = Finding.of(
                        Finding.Type.DEADLOCK,
                        first.index().context,
                        ring.stream().map(ProcessView::pid).toList(),
                        "deadlock " + how + ", " + where,
                        Stream.concat(cycle.stream().map(wait -> wait.link(severalContexts)), Stream.of(outlook)))
                .about(calls.stream()
                        .filter(wait -> wait.index() == first.index())
                        .map(ThreadWait.ForReply::call));
        return waits.withStacks(finding, Stream.concat(cycle.stream().map(ThreadWait::id), heldUpBy(cycle)));
    }

    /** A wait for a lock stays in its process, which is then one stop of the cycle and not two. */
    private static List<ProcessView> processesOf(List<ThreadWait> cycle) {
        List<ProcessView> ring = new ArrayList<>();
        for (int at = 0; at < cycle.size(); at++) {
            ThreadWait wait = cycle.get(at);
            ThreadWait next = cycle.get((at + 1) % cycle.size());
            if (wait instanceof ThreadWait.ForReply
                    || wait.process().pid() != next.process().pid()) {
                ring.add(wait.process());
            }
        }
        return ring.isEmpty() ? List.of(cycle.get(0).process()) : ring;
    }

    /** The threads outside a cycle that wait for it. */
    private Stream<ThreadId> heldUpBy(List<ThreadWait> cycle) {
        ThreadId member = cycle.get(0).id();
        return stuck.keySet().stream().filter(thread -> !isInCycle(thread) && member.equals(cycleReached.get(thread)));
    }
}
