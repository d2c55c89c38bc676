package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.driver.internal.core.failure.TransactionKind;
import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.driver.internal.core.view.CallView.Outcome;
import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.identity.Identity;
import org.jspecify.annotations.Nullable;

/**
 * What has become of one call, from its send to the freeing of its reply. The driver writes it and never acts on it:
 * it is there for the {@link CallObserver} and for views. It keeps no thread, node or buffer alive.
 */
public final class CallRecord {
    private static final long NEVER = Long.MIN_VALUE;

    private final Driver driver;
    private final int id;
    private final int parent;
    private final Identity caller;
    private final String callerName;
    private final int callerTid;
    private final String callerThread;
    private final int code;
    private final int flags;
    private final long bytes;
    private final long sentNanos;

    private @Nullable Identity target;
    private String targetName = "";
    private @Nullable NodeLabel object;
    private int serverTid;
    private String serverThread = "";
    private @Nullable TransactionKind lastSend;
    private long replyBytes;
    private long deliveredNanos = NEVER;
    private long endedNanos = NEVER;
    private Outcome outcome = Outcome.QUEUED;
    private @Nullable FailureCause cause;
    private @Nullable String injected;
    private long trail;
    private int place = -1;

    /** @param called null if the handle leads nowhere */
    CallRecord(int id, BinderThread from, TransactionData data, @Nullable Node called) {
        this(id, from.process, from.tid, from.task.name(), from.serving(), data);
        if (called != null) {
            target = called.owner.identity;
            targetName = called.owner.party.name();
            object = called.label;
        }
    }

    /** Stands for room that an injected fault has taken. */
    CallRecord(int id, BinderProcess process, int size, String fault) {
        this(id, process, 0, "", null, new TransactionData(0, 0, 0, 0, 0, 0, size, 0, 0, 0));
        injected = fault;
    }

    private CallRecord(
            int id, BinderProcess from, int tid, String thread, @Nullable Transaction serving, TransactionData data) {
        this.driver = from.driver;
        this.id = id;
        this.parent = serving == null ? 0 : serving.id;
        this.caller = from.identity;
        this.callerName = from.party.name();
        this.callerTid = tid;
        this.callerThread = thread;
        this.code = data.code();
        this.flags = data.flags();
        this.bytes = data.dataSize();
        this.sentNanos = driver.clock.nanos();
    }

    /** The call, or its reply, has been written. Whether it can be sent is still open. */
    void written(Command command, TransactionKind kind, TransactionData data, Syscall memory) {
        lastSend = kind;
        replyBytes = data.dataSize();
        driver.observer.written(this, kind, data, memory);
        note(kind != TransactionKind.REPLY, command);
    }

    void note(boolean byCaller, Enum<?> commandOrReturn) {
        trail = CommandTrail.add(trail, byCaller, commandOrReturn);
        driver.observer.changed(this);
    }

    void deliveredTo(BinderThread server) {
        serverTid = server.tid;
        serverThread = server.task.name();
        deliveredNanos = driver.clock.nanos();
        outcome = Outcome.SERVING;
    }

    void end(Outcome how) {
        endedNanos = driver.clock.nanos();
        outcome = how;
        driver.observer.ended(this);
    }

    void fail(FailureCause why) {
        cause = why;
        end(Outcome.FAILED);
    }

    public int id() {
        return id;
    }

    public Identity caller() {
        return caller;
    }

    public @Nullable Identity target() {
        return target;
    }

    public @Nullable NodeLabel object() {
        return object;
    }

    public int code() {
        return code;
    }

    public boolean has(int flag) {
        return (flags & flag) != 0;
    }

    public Outcome outcome() {
        return outcome;
    }

    /** Null unless it has failed. */
    public @Nullable FailureCause cause() {
        return cause;
    }

    /** Of a call that has ended. */
    public long durationNanos() {
        return endedNanos - sentNanos;
    }

    long sentNanos() {
        return sentNanos;
    }

    int serverTid() {
        return serverTid;
    }

    public void markInjected(String what) {
        injected = what;
    }

    /** A number that the observer keeps here, to find the call again without a search. It starts as -1. */
    public int place() {
        return place;
    }

    public void setPlace(int newPlace) {
        place = newPlace;
    }

    public CallView view() {
        return new CallView(
                id,
                parent,
                has(TransactionData.TF_ONE_WAY),
                new CallView.Side(caller.pid(), caller.uid(), callerName, callerTid, callerThread),
                target == null
                        ? null
                        : new CallView.Side(target.pid(), target.uid(), targetName, serverTid, serverThread),
                object == null ? null : object.target(),
                code,
                object == null ? null : object.method(code),
                flags,
                bytes,
                lastSend == TransactionKind.REPLY ? replyBytes : null,
                sentNanos / 1000,
                micros(deliveredNanos),
                micros(endedNanos),
                outcome,
                CommandTrail.steps(trail),
                injected);
    }

    private static @Nullable Long micros(long nanos) {
        return nanos == NEVER ? null : nanos / 1000;
    }
}
