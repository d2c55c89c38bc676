package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.driver.internal.core.failure.TransactionKind;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.abi.FlatObject;
import dev.binderemu.protocol.internal.abi.TransactionData;
import org.jspecify.annotations.Nullable;

/**
 * Where a transaction goes.
 *
 * @param thread the one thread that must read it, or null if any will do
 * @param node the object that is called, or null for a reply
 */
record Route(
        BinderProcess process,
        @Nullable BinderThread thread,
        @Nullable Node node,
        boolean acceptsFds) {

    /** The object behind a handle. Handle 0 always means the present context manager, held or not. */
    static Node resolve(BinderProcess sender, int handle) throws SendFailure {
        if (handle != 0) {
            Node node = sender.handles.require(handle, Strength.STRONG).node;
            if (node.isDead()) {
                throw new SendFailure(new FailureCause.TargetDead(node.owner.label));
            }
            return node;
        }
        Node manager = sender.driver.contextManager.node();
        if (manager == null) {
            throw new SendFailure(new FailureCause.NoContextManager(sender.driver.context));
        }
        if (manager.owner.pid == sender.pid) {
            throw SendFailure.invalid("The context manager cannot call itself through handle 0.");
        }
        return manager;
    }

    /** Where a handle leads, whether or not it can be called. */
    static @Nullable Node peek(BinderProcess holder, int handle) {
        if (handle == 0) {
            return holder.driver.contextManager.node();
        }
        Ref ref = holder.handles.find(handle, Strength.WEAK);
        return ref == null ? null : ref.node;
    }

    static Route ofCall(BinderThread sender, Node node, TransactionKind kind) throws SendFailure {
        BinderThread thread = null;
        if (kind == TransactionKind.CALL) {
            checkMayWait(sender);
            thread = waitingThread(sender, node.owner);
        }
        return new Route(node.owner, thread, node, node.has(FlatObject.ACCEPTS_FDS));
    }

    static Route ofReply(Transaction call) throws SendFailure {
        BinderThread caller = call.caller();
        if (caller == null) {
            throw new SendFailure(new FailureCause.CallerGone(call.sender));
        }
        return new Route(caller.process, caller, null, call.has(TransactionData.TF_ACCEPT_FDS));
    }

    private static void checkMayWait(BinderThread sender) throws SendFailure {
        if (sender.todo.peek() instanceof Transaction) {
            throw SendFailure.malformed(
                    Errno.EPROTO, "The thread made a call before reading the transaction it was sent.");
        }
        if (!sender.stack.isEmpty() && sender.serving() == null) {
            throw SendFailure.malformed(Errno.EPROTO, "The thread made a call while it was still waiting for a reply.");
        }
    }

    /**
     * A thread of the target that is waiting further up this chain of calls. A call back goes to it, as it would
     * within one process: it needs no free thread, and finds the locks that the first caller holds.
     */
    private static @Nullable BinderThread waitingThread(BinderThread sender, BinderProcess target) {
        for (Transaction call = sender.serving(); call != null; call = call.parent) {
            BinderThread caller = call.caller();
            if (caller != null && caller.process == target) {
                return caller;
            }
        }
        return null;
    }
}
