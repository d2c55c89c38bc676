package dev.binderemu.driver.internal.insight.why;

import static java.util.Objects.requireNonNull;

import dev.binderemu.driver.internal.core.view.ThreadView;
import dev.binderemu.driver.internal.insight.text.Wording;
import dev.binderemu.driver.internal.insight.why.WaitingThreads.ThreadId;
import dev.binderemu.driver.internal.insight.why.WaitingThreads.Wait;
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

    private final List<List<Wait>> cycles = new ArrayList<>();
    private final Set<ThreadId> inCycles = new HashSet<>();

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
        return cycles.stream().map(DeadlockFinder::finding);
    }

    private static Finding finding(List<Wait> cycle) {
        Wait first = cycle.get(0);
        boolean oneContext = cycle.stream().allMatch(wait -> wait.index() == first.index());
        String ring = Stream.concat(cycle.stream(), Stream.of(first))
                .map(wait -> Wording.process(wait.process()))
                .collect(Collectors.joining(" -> "));
        long closedAt =
                cycle.stream().mapToLong(wait -> wait.call().sentAt()).max().orElseThrow();
        Stream<String> links = cycle.stream()
                .map(wait -> wait.clause() + (oneContext ? "" : " on " + wait.index().context) + ", " + obstacle(wait));
        return Finding.of(
                        Finding.Type.DEADLOCK,
                        first.index().context,
                        cycle.stream().map(wait -> wait.process().pid()).toList(),
                        "deadlock for " + first.index().age(closedAt) + ", in the cycle " + ring,
                        Stream.concat(links, Stream.of("Binder has no timeout, so this lasts until one of them dies")))
                .about(cycle.stream()
                        .filter(wait -> wait.index() == first.index())
                        .map(Wait::call));
    }

    private static String obstacle(Wait wait) {
        SnapshotIndex.Place place = requireNonNull(wait.index().placeOf(wait.call()));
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
