package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.failure.Cause;
import dev.binderemu.driver.internal.core.failure.Kind;
import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.driver.internal.core.view.Call;
import dev.binderemu.driver.internal.core.view.Call.Outcome;
import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.identity.Identity;
import org.jspecify.annotations.Nullable;

/**
 * What has become of one call, from its send to the freeing of its reply. The driver writes it and never acts on it:
 * it is there for the {@link Observer} and for views. It keeps no thread, node or buffer alive.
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
    private @Nullable Nameplate object;
    private int serverTid;
    private String serverThread = "";
    private @Nullable Kind lastSend;
    private long replyBytes;
    private long deliveredNanos = NEVER;
    private long endedNanos = NEVER;
    private Outcome outcome = Outcome.QUEUED;
    private @Nullable Cause cause;
    private @Nullable String injected;
    private long trail;
    private int place = -1;

    /** @param called null if the handle leads nowhere */
    CallRecord(int id, BinderThread from, TransactionData data, @Nullable Node called) {
        this(id, from.process, from.tid, from.task.name(), from.serving(), data);
        if (called != null) {
            target = called.owner.identity;
            targetName = called.owner.party.name();
            object = called.nameplate;
        }
    }

    /** Stands for room that an injected fault has taken. */
    CallRecord(int id, BinderProcess victim, int size, String fault) {
        this(id, victim, 0, "", null, new TransactionData(0, 0, 0, 0, 0, 0, size, 0, 0, 0));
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
    void written(Command command, Kind kind, TransactionData data, Syscall memory) {
        lastSend = kind;
        replyBytes = data.dataSize();
        driver.observer.written(this, kind, data, memory);
        note(kind != Kind.REPLY, command);
    }

    void note(boolean byCaller, Enum<?> commandOrReturn) {
        trail = Trail.add(trail, byCaller, commandOrReturn);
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

    void fail(Cause why) {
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

    public @Nullable Nameplate object() {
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
    public @Nullable Cause cause() {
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

    public Call view() {
        return new Call(
                id,
                parent,
                has(TransactionData.TF_ONE_WAY),
                new Call.Side(caller.pid(), caller.uid(), callerName, callerTid, callerThread),
                target == null ? null : new Call.Side(target.pid(), target.uid(), targetName, serverTid, serverThread),
                object == null ? null : object.target(),
                code,
                object == null ? null : object.method(code),
                flags,
                bytes,
                lastSend == Kind.REPLY ? replyBytes : null,
                sentNanos / 1000,
                micros(deliveredNanos),
                micros(endedNanos),
                outcome,
                Trail.steps(trail),
                injected);
    }

    private static @Nullable Long micros(long nanos) {
        return nanos == NEVER ? null : nanos / 1000;
    }
}
