package dev.binderemu.driver.internal.core;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.binderemu.driver.internal.core.debugfs.Stats;
import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.driver.internal.core.failure.ProcessLabel;
import dev.binderemu.driver.internal.core.failure.TransactionKind;
import dev.binderemu.driver.internal.core.record.WritableCallRecord;
import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.protocol.internal.abi.Return;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.note.CallNote;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A call or a reply that the driver has accepted. A one-way call or a reply ends when it is read. A synchronous call
 * lasts until it is answered, on its caller's stack and, once read, on its server's too.
 */
final class Transaction extends Work {
    final int id;
    final TransactionKind kind;
    final ProcessLabel sender;
    final int senderTid;
    final BinderProcess target;
    final int code;
    final int flags;

    /** The sender's nice value, which the serving thread borrows. */
    final int nice;

    final long startNanos;

    /** Its data, which the receiver may free before or after the transaction ends. */
    final Buffer buffer;

    /** The call that the caller was serving when it made this one. The chain of parents runs across processes. */
    final @Nullable Transaction parent;

    /** A call and its reply share one. */
    final WritableCallRecord record;

    private final int senderUid;
    private @Nullable BinderThread caller;
    private @Nullable BinderThread server;
    private int serversOwnNice;

    /** Set when the thread that was serving it has gone. */
    private @Nullable FailureCause abandoned;

    Transaction(BinderThread from, Route route, TransactionData data, Buffer buffer) {
        this.id = buffer.id;
        this.kind = buffer.kind;
        this.sender = from.process.label;
        this.senderTid = from.tid;
        this.senderUid = from.process.identity.uid();
        this.target = route.process();
        this.code = data.code();
        this.flags = data.flags();
        this.nice = from.task.nice();
        this.record = buffer.record;
        this.startNanos = kind == TransactionKind.REPLY ? target.driver.clock.nanos() : record.sentNanos();
        this.buffer = buffer;
        this.parent = kind == TransactionKind.CALL ? from.serving() : null;
        this.caller = kind == TransactionKind.CALL ? from : null;
        this.server = route.thread();
        buffer.payer.traffic.take(ProcessQuota.TRANSACTION);
    }

    boolean has(int flag) {
        return (flags & flag) != 0;
    }

    /** The thread that waits for the answer. Null if it has gone, or if no answer is due. */
    @Nullable
    BinderThread caller() {
        return caller;
    }

    /** The thread that serves it, or that alone may read it. */
    @Nullable
    BinderThread server() {
        return server;
    }

    boolean isAbandoned() {
        return abandoned != null;
    }

    /** Whether this one-way call makes an earlier one to the same object pointless. */
    boolean replaces(Transaction earlier) {
        return code == earlier.code && flags == earlier.flags && sender.pid() == earlier.sender.pid();
    }

    @Override
    Then deliver(ReadBuffer out) {
        Node node = buffer.node();
        if (node != null) {
            lendNice(out.thread.task, node);
        }
        if (!buffer.installFiles(out.call)) {
            return failToDeliver(out);
        }
        write(out, node);
        buffer.handOver(out.call);
        if (kind != TransactionKind.REPLY) {
            record.deliveredTo(out.thread.tid, out.thread.task.name());
            target.driver.faultInjector.delivering(record, out.call);
        } else if (!record.notes().isEmpty()) {
            CallNote origin = target.driver.observer.explainReply(record);
            if (origin != null) {
                out.call.explainReply(origin);
            }
        }
        if (kind == TransactionKind.CALL) {
            server = out.thread;
            out.thread.stack.push(this);
        } else {
            end();
        }
        return Then.RETURN;
    }

    /** A caller lends its nice value, as it is waiting. A one-way call lends none, but the object's limit holds. */
    private void lendNice(Task task, Node node) {
        serversOwnNice = task.nice();
        task.setNice(Math.min(kind == TransactionKind.CALL ? nice : serversOwnNice, node.maxNice()));
    }

    private void write(ReadBuffer out, @Nullable Node node) {
        BufferLayout layout = buffer.layout;
        boolean labelled = layout.hasSecurityContext();
        Return call = labelled ? Return.BR_TRANSACTION_SEC_CTX : Return.BR_TRANSACTION;
        Return told = kind == TransactionKind.REPLY ? Return.BR_REPLY : call;
        record.note(kind == TransactionKind.REPLY, told);
        ByteBuffer bytes = out.put(told);
        new TransactionData(
                        node == null ? 0 : node.pointer,
                        node == null ? 0 : node.cookie,
                        code,
                        flags,
                        caller == null ? 0 : sender.pid(),
                        senderUid,
                        layout.dataSize(),
                        layout.offsetsSize(),
                        buffer.address(0),
                        buffer.address(layout.offsetsStart()))
                .write(bytes);
        if (labelled) {
            bytes.putLong(buffer.address(layout.securityContextStart()));
        }
    }

    private Then failToDeliver(ReadBuffer out) {
        FailureCause cause = new FailureCause.TooManyFiles(target.label, buffer.fileCount());
        fail(cause);
        buffer.consume();
        if (kind != TransactionKind.REPLY) {
            return Then.GO_ON;
        }
        record.fail(cause);
        out.putFailure(cause, record);
        return Then.RETURN;
    }

    void stopServing(BinderThread thread) {
        thread.stack.pop();
        thread.task.setNice(serversOwnNice);
    }

    void answerWith(Transaction reply) {
        BinderThread waiting = requireNonNull(caller);
        waiting.stack.remove(this);
        waiting.post(reply);
        record.end(CallView.Outcome.REPLIED);
        end();
    }

    /** A thread with this call on its stack has exited. */
    void lose(BinderThread thread) {
        if (thread == caller) {
            caller = null;
        } else {
            abandoned = new FailureCause.Abandoned(target.label, target.isDead(), true);
            server = null;
            target.freezer.vanished();
            buffer.deactivate();
        }
    }

    /** The buffer of an unread transaction stays allocated until its process dies, as it does in Linux. */
    @Override
    void cancel() {
        fail(abandoned != null ? abandoned : new FailureCause.Abandoned(target.label, target.isDead(), false));
    }

    /** Ends the transaction, and each call above it whose caller has gone, up to the first thread that still waits. */
    void fail(FailureCause cause) {
        for (Transaction call = this; call != null; call = call.parent) {
            if (call.kind != TransactionKind.REPLY) {
                call.record.fail(requireNonNullElse(call.abandoned, cause));
            }
            BinderThread waiting = call.caller;
            if (waiting != null) {
                waiting.stack.remove(call);
                waiting.replyError.raise(call.asSeenByCaller(cause), call.record);
                call.end();
                return;
            }
            call.end();
        }
    }

    /** A caller further up knows only its own target, so where the codes agree it is told what became of that. */
    private FailureCause asSeenByCaller(FailureCause cause) {
        return abandoned != null && abandoned.reply() == cause.reply() ? abandoned : cause;
    }

    /** A later one-way call has replaced it. */
    void discard() {
        record.end(CallView.Outcome.REPLACED);
        target.freezer.vanished();
        buffer.discard();
        delete();
    }

    private void end() {
        if (abandoned == null) {
            target.freezer.finished();
        }
        buffer.deactivate();
        delete();
    }

    private void delete() {
        target.driver.stats.deleted(Stats.Counted.TRANSACTION);
        buffer.payer.traffic.giveBack(ProcessQuota.TRANSACTION);
    }

    @Override
    String describe() {
        return "pending transaction";
    }
}
