package dev.binderemu.driver.internal.insight.why;

import dev.binderemu.driver.internal.core.view.BufferView;
import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.driver.internal.core.view.ProcessView;
import dev.binderemu.driver.internal.core.view.ThreadView;
import dev.binderemu.driver.internal.insight.text.Wording;
import dev.binderemu.driver.internal.insight.why.Finding.Type;
import java.util.List;
import java.util.stream.Stream;

/** Finds where calls are held up in one context: starved pools, frozen processes and slow calls. */
final class StallFinder {
    /** After this long with no free thread, Android logs that a pool starves. */
    private static final long STARVED_MICROS = 100_000;

    private static final long SLOW_MICROS = 1_000_000;
    private static final int MAX_THREADS_LISTED = 32;
    private static final int MAX_CALLS_LISTED = 5;

    private final SnapshotIndex index;
    private final WaitingThreads waits;
    private final DeadlockFinder deadlocks;

    StallFinder(SnapshotIndex index, WaitingThreads waits, DeadlockFinder deadlocks) {
        this.index = index;
        this.waits = waits;
        this.deadlocks = deadlocks;
    }

    Stream<Finding> findings() {
        return index.processes().stream().flatMap(this::findings);
    }

    private Stream<Finding> findings(ProcessView process) {
        if (process.frozenAt() != null) {
            return Stream.of(frozen(process));
        }
        List<ThreadView> pool = SnapshotIndex.pool(process);
        List<CallView> queued = SnapshotIndex.queuedCalls(process.queued());
        if (!pool.isEmpty() && pool.stream().allMatch(thread -> isInDeadlock(process, thread))) {
            return Stream.of();
        }
        Stream<Finding> threads =
                isStarved(process, pool, queued) ? Stream.of(starved(process, pool, queued)) : slow(process);
        return Stream.concat(threads, backlog(process));
    }

    private boolean isInDeadlock(ProcessView process, ThreadView thread) {
        return deadlocks.isInCycle(ThreadId.of(process, thread));
    }

    private boolean isStarved(ProcessView process, List<ThreadView> pool, List<CallView> queued) {
        if (pool.stream().anyMatch(thread -> thread.state() == ThreadView.State.IDLE)) {
            return false;
        }
        if (process.pool().spawnRequested()) {
            return !queued.isEmpty() && index.now - queued.get(0).sentAt() >= SLOW_MICROS;
        }
        return !queued.isEmpty()
                || (!pool.isEmpty() && pool.stream().allMatch(thread -> hasLasted(thread, STARVED_MICROS)));
    }

    private boolean hasLasted(ThreadView thread, long micros) {
        CallView serving = thread.serving();
        Long since = serving == null ? thread.since() : serving.deliveredAt();
        return since != null && index.now - since >= micros;
    }

    private Finding starved(ProcessView process, List<ThreadView> pool, List<CallView> queued) {
        String threads = switch (pool.size()) {
            case 0 -> "no thread has joined it";
            case 1 -> "its only thread is busy";
            default -> "all of its " + pool.size() + " threads are busy";
        };
        String waiting = queued.isEmpty()
                ? "the next call will have to wait"
                : Wording.count(queued.size(), "call") + (queued.size() == 1 ? " waits" : " wait") + " for a thread";
        Stream<String> calls = queued.stream()
                .limit(MAX_CALLS_LISTED)
                .map(call -> "the " + Wording.kind(call) + " to " + SnapshotIndex.incoming(call)
                        + " has been queued for " + index.age(call.sentAt()));
        Finding finding = Finding.of(
                        Type.STARVED_POOL,
                        index.context,
                        List.of(process.pid()),
                        "the pool of " + Wording.process(process) + " is starved: " + threads + ", and " + waiting,
                        Stream.concat(activities(process, pool), calls))
                .about(Stream.concat(pool.stream().map(ThreadView::serving), queued.stream()));
        return withStacks(finding, process, pool);
    }

    private Finding withStacks(Finding finding, ProcessView process, List<ThreadView> threads) {
        return waits.withStacks(finding, threads.stream().map(thread -> ThreadId.of(process, thread)));
    }

    private Stream<String> activities(ProcessView process, List<ThreadView> threads) {
        return threads.stream()
                .limit(MAX_THREADS_LISTED)
                .map(thread ->
                        Wording.thread(thread.tid(), thread.name()) + " " + waits.activity(index, process, thread));
    }

    private Stream<Finding> slow(ProcessView process) {
        List<ThreadView> slow = process.threads().stream()
                .filter(thread ->
                        thread.serving() != null && hasLasted(thread, SLOW_MICROS) && !isInDeadlock(process, thread))
                .toList();
        return slow.isEmpty()
                ? Stream.of()
                : Stream.of(withStacks(
                        Finding.of(
                                        Type.SLOW_CALL,
                                        index.context,
                                        List.of(process.pid()),
                                        Wording.process(process) + " has been in " + Wording.count(slow.size(), "call")
                                                + " for more than a second",
                                        activities(process, slow))
                                .about(slow.stream().map(ThreadView::serving)),
                        process,
                        slow));
    }

    private Finding frozen(ProcessView process) {
        return Finding.of(
                Type.FROZEN,
                index.context,
                List.of(process.pid()),
                Wording.process(process) + " has been frozen for " + index.age(process.frozenAt())
                        + ": two-way calls to it fail, and one-way calls wait for its thaw",
                BufferUsage.describe(index, oneWay(process).toList()));
    }

    private Stream<Finding> backlog(ProcessView process) {
        BufferView buffer = process.buffer();
        List<BufferView.Block> unread =
                oneWay(process).filter(block -> !block.read()).toList();
        if (buffer == null || unread.isEmpty()) {
            return Stream.of();
        }
        int half = buffer.size() / 2;
        boolean late =
                unread.stream().anyMatch(block -> index.now - block.call().sentAt() >= SLOW_MICROS);
        if (!late && buffer.freeOneWay() > half / 2) {
            return Stream.of();
        }
        return Stream.of(Finding.of(
                Type.ONE_WAY_BACKLOG,
                index.context,
                List.of(process.pid()),
                Wording.process(process)
                        + " is behind with its one-way calls, which an object takes one at a time. They use "
                        + (half - buffer.freeOneWay()) + " of the " + Wording.bytes(half) + " that they may",
                BufferUsage.describe(index, unread)));
    }

    private static Stream<BufferView.Block> oneWay(ProcessView process) {
        return BufferUsage.blocks(process).filter(block -> block.call().oneWay());
    }
}
