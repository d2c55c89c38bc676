package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.alloc.Allocator;
import dev.binderemu.driver.internal.core.failure.ProcessLabel;
import dev.binderemu.driver.internal.core.failure.TransactionKind;
import dev.binderemu.driver.internal.core.record.WritableCallRecord;
import dev.binderemu.driver.internal.core.view.BufferView;
import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.driver.internal.core.view.NodeView;
import dev.binderemu.driver.internal.core.view.ProcessView;
import dev.binderemu.driver.internal.core.view.QueuedWork;
import dev.binderemu.driver.internal.core.view.RefView;
import dev.binderemu.driver.internal.core.view.ThreadView;
import dev.binderemu.driver.internal.core.view.ThreadView.State;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Copies the state of a process into a {@link ProcessView}. Looking changes nothing. */
final class ProcessViews {
    private ProcessViews() {}

    static ProcessView of(BinderProcess process) {
        BufferSpace space = process.space();
        List<Buffer> buffers = space == null ? List.of() : space.buffers();
        Map<Integer, WritableCallRecord> oneWayByThread = oneWayCallsInService(buffers);
        ThreadPool pool = process.pool;
        return new ProcessView(
                process.pid,
                process.identity.uid(),
                process.identity.label(),
                process.label.name(),
                process.driver.contextManager.isHeldBy(process),
                process.freezer.isFrozen() ? process.freezer.frozenNanos() / 1000 : null,
                new ProcessView.Pool(pool.maxThreads(), pool.spawned(), pool.requested() > 0),
                process.threads().stream()
                        .map(thread -> thread(thread, oneWayByThread.get(thread.tid)))
                        .toList(),
                process.nodes().stream().map(ProcessViews::node).toList(),
                process.handles.refs().stream().map(ProcessViews::ref).toList(),
                queued(process.todo),
                space == null ? null : buffer(space.allocator, buffers));
    }

    /** A one-way call is on no stack. Its thread is taken to be serving it until it frees the buffer. */
    private static Map<Integer, WritableCallRecord> oneWayCallsInService(List<Buffer> buffers) {
        return buffers.stream()
                .filter(buffer -> buffer.kind == TransactionKind.ONE_WAY && buffer.isDelivered())
                .map(buffer -> buffer.record)
                .collect(Collectors.toMap(
                        WritableCallRecord::serverTid,
                        call -> call,
                        (one, other) -> one.sentNanos() > other.sentNanos() ? one : other));
    }

    private static ThreadView thread(BinderThread thread, @Nullable WritableCallRecord oneWay) {
        boolean idle = thread.stack.isEmpty() && thread.looper.isWaiting();
        Transaction innermost = thread.stack.peek();
        CallView waitingFor = innermost != null && innermost.caller() == thread ? innermost.record.view() : null;
        CallView serving = thread.stack.stream()
                .filter(call -> call.caller() != thread)
                .map(call -> call.record)
                .findFirst()
                .or(() -> Optional.ofNullable(idle ? null : oneWay))
                .map(WritableCallRecord::view)
                .orElse(null);
        State state = idle ? State.IDLE : State.RUNNING;
        Long since = null;
        if (waitingFor != null) {
            state = State.WAITING;
            since = waitingFor.sentAt();
        } else if (serving != null) {
            state = State.SERVING;
            since = serving.deliveredAt();
        }
        List<Integer> stack = thread.stack.stream().map(call -> call.id).toList();
        return new ThreadView(
                thread.tid,
                thread.task.name(),
                thread.looper.isInPool(),
                state,
                since,
                serving,
                waitingFor,
                stack,
                queued(thread.todo));
    }

    private static NodeView node(Node node) {
        return new NodeView(
                node.label.target(),
                Long.toHexString(node.pointer),
                node.strongRefs(),
                node.refs.size(),
                node.waitingOneWayCalls().size());
    }

    private static RefView ref(Ref ref) {
        ProcessLabel owner = ref.node.owner.label;
        return new RefView(
                ref.handle,
                ref.node.label.target(),
                owner.pid(),
                owner.name(),
                ref.node.isDead(),
                ref.count(Strength.STRONG),
                ref.count(Strength.WEAK),
                ref.watchesDeath());
    }

    private static List<QueuedWork> queued(WorkQueue<Work> todo) {
        return todo.toList().stream()
                .map(work -> work instanceof Transaction sent
                        ? new QueuedWork(work.describe(), sent.record.view(), sent.kind == TransactionKind.REPLY)
                        : new QueuedWork(work.describe(), null, false))
                .toList();
    }

    private static BufferView buffer(Allocator allocator, List<Buffer> buffers) {
        List<BufferView.Block> blocks = buffers.stream()
                .map(buffer -> new BufferView.Block(
                        buffer.offset,
                        buffer.extent.size(),
                        buffer.record.view(),
                        buffer.kind == TransactionKind.REPLY,
                        buffer.isDelivered()))
                .toList();
        return new BufferView(
                allocator.size(), allocator.freeBytes(), allocator.largestGap(), allocator.freeOneWayBytes(), blocks);
    }
}
