package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.alloc.Allocator;
import dev.binderemu.driver.internal.core.debugfs.DebugfsSource;
import dev.binderemu.driver.internal.core.debugfs.ProcessStats;
import dev.binderemu.driver.internal.core.debugfs.StateEntries.BufferEntry;
import dev.binderemu.driver.internal.core.debugfs.StateEntries.NodeEntry;
import dev.binderemu.driver.internal.core.debugfs.StateEntries.OwnerCount;
import dev.binderemu.driver.internal.core.debugfs.StateEntries.ProcessEntry;
import dev.binderemu.driver.internal.core.debugfs.StateEntries.RefEntry;
import dev.binderemu.driver.internal.core.debugfs.StateEntries.ThreadEntry;
import dev.binderemu.driver.internal.core.debugfs.StateEntries.TransactionEntry;
import dev.binderemu.driver.internal.core.debugfs.StateEntries.WorkEntry;
import dev.binderemu.driver.internal.core.debugfs.Stats;
import dev.binderemu.driver.internal.core.debugfs.TransactionLog;
import dev.binderemu.driver.internal.core.failure.TransactionKind;
import dev.binderemu.driver.internal.core.limit.Limits;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Copies the state of a driver into the values that debugfs prints. Looking changes nothing. */
final class DebugfsViews implements DebugfsSource {
    private final Driver driver;
    private final long now;

    DebugfsViews(Driver driver) {
        this.driver = driver;
        this.now = driver.clock.nanos();
    }

    @Override
    public String context() {
        return driver.context;
    }

    @Override
    public Limits limits() {
        return driver.limits;
    }

    @Override
    public Stats stats() {
        return driver.stats;
    }

    @Override
    public TransactionLog log() {
        return driver.log;
    }

    @Override
    public TransactionLog failedLog() {
        return driver.failedLog;
    }

    @Override
    public Iterable<NodeEntry> deadNodes() {
        return lazily(driver.deadNodes::toList, this::node);
    }

    @Override
    public Iterable<ProcessEntry> processes() {
        return lazily(driver::processes, this::process);
    }

    @Override
    public Iterable<ProcessStats> processStats() {
        return lazily(driver::processes, DebugfsViews::statsOf);
    }

    private static <T, E> Iterable<E> lazily(Supplier<Collection<T>> items, Function<T, E> entry) {
        return () -> items.get().stream().map(entry).iterator();
    }

    private ProcessEntry process(BinderProcess process) {
        BufferSpace space = process.space();
        return new ProcessEntry(
                process.pid,
                lazily(process::threads, this::thread),
                lazily(process::nodes, this::node),
                lazily(process.handles::refs, DebugfsViews::ref),
                space == null ? List.of() : lazily(space::buffers, DebugfsViews::buffer),
                lazily(process.todo::toList, work -> work(work.describe(), work, process)),
                !process.deliveredDeaths.isEmpty(),
                !process.deliveredFreezes.isEmpty());
    }

    private ThreadEntry thread(BinderThread thread) {
        return new ThreadEntry(
                thread.tid,
                thread.looper.bits(),
                thread.mustReturn(),
                lazily(() -> thread.stack, call -> stacked(call, thread)),
                lazily(thread.todo::toList, work -> work(work.describe(), work, thread.process)));
    }

    private WorkEntry stacked(Transaction call, BinderThread thread) {
        return work(call.caller() == thread ? "outgoing transaction" : "incoming transaction", call, thread.process);
    }

    private NodeEntry node(Node node) {
        return new NodeEntry(
                node.id,
                node.pointer,
                node.cookie,
                new OwnerCount(node.strong.isHeld(), node.strong.local()),
                new OwnerCount(node.weak.isHeld(), node.weak.local()),
                node.strongRefs(),
                node.refs.toList().stream().map(ref -> ref.holder.pid).toList(),
                node.hasOneWayCall(),
                lazily(node::waitingOneWayCalls, call -> work("pending async transaction", call, node.owner)));
    }

    private static RefEntry ref(Ref ref) {
        return new RefEntry(
                ref.id,
                ref.handle,
                ref.node.id,
                ref.node.isDead(),
                ref.count(Strength.STRONG),
                ref.count(Strength.WEAK));
    }

    private static BufferEntry buffer(Buffer buffer) {
        BufferLayout layout = buffer.layout;
        Node node = buffer.node();
        return new BufferEntry(
                buffer.id,
                buffer.offset,
                layout.dataSize(),
                layout.offsetsSize(),
                layout.extraSize(),
                node == null ? null : node.id,
                buffer.isActive(),
                buffer.isFreed());
    }

    private WorkEntry work(String label, Work work, BinderProcess viewer) {
        return new WorkEntry(label, work instanceof Transaction sent ? transaction(sent, viewer) : null);
    }

    private TransactionEntry transaction(Transaction sent, BinderProcess viewer) {
        BinderThread server = sent.server();
        return new TransactionEntry(
                sent.id,
                sent.sender.pid(),
                sent.senderTid,
                sent.isAbandoned() ? 0 : sent.target.pid,
                server == null ? 0 : server.tid,
                sent.code,
                sent.flags,
                sent.nice,
                sent.kind == TransactionKind.CALL,
                now - sent.startNanos,
                sent.target == viewer ? buffer(sent.buffer) : null);
    }

    private static ProcessStats statsOf(BinderProcess process) {
        ThreadPool pool = process.pool;
        BufferSpace space = process.space();
        Allocator allocator = space == null ? new Allocator(0) : space.allocator;
        List<Ref> refs = process.handles.refs();
        return new ProcessStats(
                process.pid,
                new ProcessStats.ThreadCounts(
                        process.threads().size(),
                        pool.requested(),
                        pool.spawned(),
                        pool.maxThreads(),
                        pool.idleCount()),
                process.nodes().size(),
                new ProcessStats.RefCounts(refs.size(), sum(refs, Strength.STRONG), sum(refs, Strength.WEAK)),
                new ProcessStats.SpaceCounts(process.bufferCount(), allocator.freeOneWayBytes(), allocator.pages()),
                process.todo.toList().stream()
                        .filter(Transaction.class::isInstance)
                        .count(),
                process.stats);
    }

    private static int sum(List<Ref> refs, Strength strength) {
        return refs.stream().mapToInt(ref -> ref.count(strength)).sum();
    }
}
