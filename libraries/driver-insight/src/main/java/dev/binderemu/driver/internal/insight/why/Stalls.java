package dev.binderemu.driver.internal.insight.why;

import dev.binderemu.driver.internal.core.view.BufferView;
import dev.binderemu.driver.internal.core.view.Call;
import dev.binderemu.driver.internal.core.view.ProcessView;
import dev.binderemu.driver.internal.core.view.ThreadView;
import dev.binderemu.driver.internal.insight.text.Words;
import dev.binderemu.driver.internal.insight.why.Finding.Type;
import java.util.List;
import java.util.stream.Stream;

/** Finds where calls are held up in one context: starved pools, frozen processes and slow calls. */
final class Stalls {
    /** After this long with no free thread, Android logs that a pool starves. */
    private static final long STARVED_MICROS = 100_000;

    private static final long SLOW_MICROS = 1_000_000;
    private static final int MAX_THREADS_LISTED = 32;
    private static final int MAX_CALLS_LISTED = 5;

    private final Scene scene;
    private final Waits waits;
    private final Deadlocks deadlocks;

    Stalls(Scene scene, Waits waits, Deadlocks deadlocks) {
        this.scene = scene;
        this.waits = waits;
        this.deadlocks = deadlocks;
    }

    Stream<Finding> findings() {
        return scene.processes().stream().flatMap(this::findings);
    }

    private Stream<Finding> findings(ProcessView process) {
        if (process.frozenAt() != null) {
            return Stream.of(frozen(process));
        }
        List<ThreadView> pool = Scene.pool(process);
        List<Call> queued = Scene.queuedCalls(process.queued());
        if (!pool.isEmpty() && pool.stream().allMatch(thread -> isInDeadlock(process, thread))) {
            return Stream.of();
        }
        Stream<Finding> threads =
                isStarved(process, pool, queued) ? Stream.of(starved(process, pool, queued)) : slow(process);
        return Stream.concat(threads, backlog(process));
    }

    private boolean isInDeadlock(ProcessView process, ThreadView thread) {
        return deadlocks.isInCycle(Waits.ThreadId.of(process, thread));
    }

    private boolean isStarved(ProcessView process, List<ThreadView> pool, List<Call> queued) {
        if (pool.stream().anyMatch(thread -> thread.state() == ThreadView.State.IDLE)) {
            return false;
        }
        if (process.pool().spawnRequested()) {
            return !queued.isEmpty() && scene.now - queued.get(0).sentAt() >= SLOW_MICROS;
        }
        return !queued.isEmpty()
                || (!pool.isEmpty() && pool.stream().allMatch(thread -> hasLasted(thread, STARVED_MICROS)));
    }

    private boolean hasLasted(ThreadView thread, long micros) {
        Call serving = thread.serving();
        Long since = serving == null ? thread.since() : serving.deliveredAt();
        return since != null && scene.now - since >= micros;
    }

    private Finding starved(ProcessView process, List<ThreadView> pool, List<Call> queued) {
        String threads = switch (pool.size()) {
            case 0 -> "no thread has joined it";
            case 1 -> "its only thread is busy";
            default -> "all of its " + pool.size() + " threads are busy";
        };
        String waiting = queued.isEmpty()
                ? "the next call will have to wait"
                : Words.count(queued.size(), "call") + (queued.size() == 1 ? " waits" : " wait") + " for a thread";
        Stream<String> calls = queued.stream()
                .limit(MAX_CALLS_LISTED)
                .map(call -> "the " + Words.kind(call) + " to " + Scene.incoming(call) + " has been queued for "
                        + scene.age(call.sentAt()));
        return Finding.of(
                        Type.STARVED_POOL,
                        scene.context,
                        List.of(process.pid()),
                        "the pool of " + Words.process(process) + " is starved: " + threads + ", and " + waiting,
                        Stream.concat(activities(process, pool), calls))
                .about(Stream.concat(pool.stream().map(ThreadView::serving), queued.stream()));
    }

    private Stream<String> activities(ProcessView process, List<ThreadView> threads) {
        return threads.stream()
                .limit(MAX_THREADS_LISTED)
                .map(thread ->
                        Words.thread(thread.tid(), thread.name()) + " " + waits.activity(scene, process, thread));
    }

    /** The driver cannot see what a thread does in a call, so a wait for a Java lock shows only as this. */
    private Stream<Finding> slow(ProcessView process) {
        List<ThreadView> slow = process.threads().stream()
                .filter(thread ->
                        thread.serving() != null && hasLasted(thread, SLOW_MICROS) && !isInDeadlock(process, thread))
                .toList();
        return slow.isEmpty()
                ? Stream.of()
                : Stream.of(Finding.of(
                                Type.SLOW_CALL,
                                scene.context,
                                List.of(process.pid()),
                                Words.process(process) + " has been in " + Words.count(slow.size(), "call")
                                        + " for more than a second",
                                activities(process, slow))
                        .about(slow.stream().map(ThreadView::serving)));
    }

    private Finding frozen(ProcessView process) {
        return Finding.of(
                Type.FROZEN,
                scene.context,
                List.of(process.pid()),
                Words.process(process) + " has been frozen for " + scene.age(process.frozenAt())
                        + ": two-way calls to it fail, and one-way calls wait for its thaw",
                Piles.describe(scene, oneWay(process).toList()));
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
                unread.stream().anyMatch(block -> scene.now - block.call().sentAt() >= SLOW_MICROS);
        if (!late && buffer.freeOneWay() > half / 2) {
            return Stream.of();
        }
        return Stream.of(Finding.of(
                Type.ONE_WAY_BACKLOG,
                scene.context,
                List.of(process.pid()),
                Words.process(process)
                        + " is behind with its one-way calls, which an object takes one at a time. They use "
                        + (half - buffer.freeOneWay()) + " of the " + Words.bytes(half) + " that they may",
                Piles.describe(scene, unread)));
    }

    private static Stream<BufferView.Block> oneWay(ProcessView process) {
        return Piles.blocks(process).filter(block -> block.call().oneWay());
    }
}
