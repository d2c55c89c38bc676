package dev.binderemu.driver.internal.core;

import static java.util.Objects.requireNonNull;

import dev.binderemu.driver.internal.core.debugfs.Stats;
import dev.binderemu.driver.internal.core.debugfs.TransactionLog;
import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.driver.internal.core.failure.TransactionKind;
import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.driver.internal.core.record.WritableCallRecord;
import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.abi.FlatObject;
import dev.binderemu.protocol.internal.abi.Return;
import dev.binderemu.protocol.internal.abi.TransactionData;
import org.jspecify.annotations.Nullable;

/** One {@code BC_TRANSACTION} or {@code BC_REPLY}: route it, find room, copy it, queue it. It all happens, or none. */
final class Send {
    private final BinderThread thread;
    private final Driver driver;
    private final Syscall call;
    private final TransactionKind kind;
    private final TransactionData data;
    private final long extraSize;
    private final TransactionLog.Entry entry;

    /** The call that this replies to, from when it has left the replying thread's stack. */
    private @Nullable Transaction answered;

    /** Null only for a reply that answers no call. */
    private final @Nullable WritableCallRecord record;

    Send(BinderThread thread, Syscall call, TransactionKind kind, TransactionData data, long extraSize) {
        this.thread = thread;
        this.driver = thread.process.driver;
        this.call = call;
        this.kind = kind;
        this.data = data;
        this.extraSize = extraSize;
        this.entry = new TransactionLog.Entry(driver.nextId(), kind, thread.process.pid, thread.tid, data);
        this.record = kind == TransactionKind.REPLY ? recordOf(thread.serving()) : newRecord();
    }

    private WritableCallRecord newRecord() {
        BinderProcess from = thread.process;
        Transaction serving = thread.serving();
        int parent = serving == null ? 0 : serving.id;
        WritableCallRecord started = driver.records.ofCall(
                entry.id(), parent, from.identity, from.label.name(), thread.tid, thread.task.name(), data);
        Node called = Route.peek(from, data.handle());
        if (called != null) {
            started.addressedTo(called.owner.identity, called.owner.label.name(), called.label);
        }
        return started;
    }

    private static @Nullable WritableCallRecord recordOf(@Nullable Transaction served) {
        return served == null ? null : served.record;
    }

    void run(Command command) {
        if (kind == TransactionKind.REPLY && record != null && driver.faultInjector.killsReplier(record)) {
            // The call stays on the thread's stack, so that its caller hears of the death and of nothing sooner.
            killSender();
            return;
        }
        if (record != null) {
            record.written(command, kind, data, call);
        }
        driver.log.add(entry);
        thread.extendedError.begin(entry.id());
        try {
            Route route = kind == TransactionKind.REPLY ? routeReply() : routeCall();
            entry.routed(route.process().pid, route.thread() == null ? 0 : route.thread().tid);
            failIfAsked();
            dispatch(prepare(route), route);
            if (kind != TransactionKind.REPLY && driver.faultInjector.killsCaller(requireNonNull(record), call)) {
                killSender();
            }
        } catch (SendFailure failure) {
            fail(failure.cause);
        }
    }

    private void killSender() {
        call.kill();
        thread.flush();
    }

    private Route routeCall() throws SendFailure {
        Node node = Route.resolve(thread.process, data.handle());
        entry.resolved(node.id);
        return Route.ofCall(thread, node, kind);
    }

    private Route routeReply() throws SendFailure {
        answered = thread.serving();
        if (answered == null) {
            throw SendFailure.malformed(Errno.EPROTO, "The thread sent a reply, but is not serving a call.");
        }
        answered.stopServing(thread);
        return Route.ofReply(answered);
    }

    private void failIfAsked() throws SendFailure {
        FailureCause injected = driver.faultInjector.refuse(requireNonNull(record), kind);
        if (injected != null) {
            throw new SendFailure(injected);
        }
    }

    /** The buffer records each thing that is taken for it, so discarding it undoes a half-finished copy. */
    private Transaction prepare(Route route) throws SendFailure {
        driver.stats.created(Stats.Counted.TRANSACTION);
        driver.stats.created(Stats.Counted.TRANSACTION_COMPLETE);
        Buffer buffer = null;
        try {
            BufferSpace space = route.process().space();
            BufferLayout layout = BufferLayout.of(data, extraSize, securityContext(route));
            if (space == null || route.process().unmapped) {
                throw new SendFailure(new FailureCause.NotMapped(route.process().label));
            }
            ProcessQuota payer = (kind == TransactionKind.REPLY ? route.process() : thread.process).quota;
            buffer = space.allocate(entry.id(), kind, thread.process.pid, layout, requireNonNull(record), payer);
            // These come after the allocation, so that what Linux would refuse too is refused as Linux does.
            thread.process.quota.checkCompletion();
            payer.checkTraffic(ProcessQuota.TRANSACTION);
            buffer.dedicate(route.node(), data.has(TransactionData.TF_CLEAR_BUF));
            new TransactionCopier(thread, call, route, buffer).run(data);
            route.process().freezer.admit(kind);
            return new Transaction(thread, route, data, buffer);
        } catch (SendFailure failure) {
            if (buffer != null) {
                buffer.discard();
            }
            driver.stats.deleted(Stats.Counted.TRANSACTION);
            driver.stats.deleted(Stats.Counted.TRANSACTION_COMPLETE);
            throw failure;
        }
    }

    private @Nullable String securityContext(Route route) {
        Node node = route.node();
        return node != null && node.has(FlatObject.TXN_SECURITY_CTX) ? thread.process.identity.label() : null;
    }

    private void dispatch(Transaction transaction, Route route) {
        TransactionComplete completion = new TransactionComplete(thread.process, news(transaction, route), transaction);
        switch (kind) {
            case CALL -> {
                // The caller has nothing to do before the reply comes, so it reads both at once.
                thread.defer(completion);
                thread.stack.push(transaction);
                if (route.thread() == null) {
                    route.process().assign(transaction);
                } else {
                    route.thread().post(transaction);
                }
            }
            case ONE_WAY -> {
                requireNonNull(route.node()).oneWay().submit(transaction);
                thread.post(completion);
            }
            case REPLY -> {
                thread.post(completion);
                requireNonNull(answered).answerWith(transaction);
            }
        }
    }

    private Return news(Transaction transaction, Route route) {
        if (kind == TransactionKind.ONE_WAY && route.process().freezer.isFrozen()) {
            return Return.BR_TRANSACTION_PENDING_FROZEN;
        }
        return transaction.buffer.isSpamSuspect() ? Return.BR_ONEWAY_SPAM_SUSPECT : Return.BR_TRANSACTION_COMPLETE;
    }

    /** Whoever is waiting for an answer gets the failure: the sender of a call, but the receiver of a reply. */
    private void fail(FailureCause cause) {
        entry.failed(cause);
        driver.failedLog.add(entry);
        if (answered == null) {
            thread.extendedError.fail(entry.id(), cause);
            if (record != null) {
                record.fail(cause);
            }
            thread.sendError.raise(cause, record);
            return;
        }
        BinderThread caller = answered.caller();
        if (caller != null) {
            caller.extendedError.fail(entry.id(), cause);
        }
        thread.sendError.raiseAsComplete();
        answered.fail(cause);
    }
}
