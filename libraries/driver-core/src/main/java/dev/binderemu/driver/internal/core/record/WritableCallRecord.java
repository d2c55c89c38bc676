package dev.binderemu.driver.internal.core.record;

import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.driver.internal.core.failure.TransactionKind;
import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.driver.internal.core.view.CallView.Outcome;
import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.identity.Identity;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The driver's side of a {@link CallRecord}. It keeps no thread, node or buffer alive. */
public final class WritableCallRecord implements CallRecord {
    private static final long NEVER = Long.MIN_VALUE;

    private final CallRecordFactory factory;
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
    private @Nullable NodeLabel renamed;
    private int serverTid;
    private String serverThread = "";
    private @Nullable TransactionKind lastSend;
    private long replyBytes;
    private long deliveredNanos = NEVER;
    private long endedNanos = NEVER;
    private Outcome outcome = Outcome.QUEUED;
    private @Nullable FailureCause cause;
    private @Nullable String injected;
    private List<AuthoredNote> notes = List.of();
    private long trail;
    private int place = -1;

    WritableCallRecord(
            CallRecordFactory factory,
            int id,
            int parent,
            Identity caller,
            String process,
            int tid,
            String thread,
            TransactionData data) {
        this.factory = factory;
        this.id = id;
        this.parent = parent;
        this.caller = caller;
        this.callerName = process;
        this.callerTid = tid;
        this.callerThread = thread;
        this.code = data.code();
        this.flags = data.flags();
        this.bytes = data.dataSize();
        this.sentNanos = factory.clock.nanos();
    }

    /** Left out if the handle leads nowhere. */
    public void addressedTo(Identity owner, String ownerName, NodeLabel called) {
        target = owner;
        targetName = ownerName;
        object = called;
    }

    /** The call, or its reply, has been written. Whether it can be sent is still open. */
    public void written(Command command, TransactionKind kind, TransactionData data, Syscall memory) {
        lastSend = kind;
        replyBytes = data.dataSize();
        factory.observer.written(this, kind, data, memory);
        note(kind != TransactionKind.REPLY, command);
    }

    public void note(boolean byCaller, Enum<?> commandOrReturn) {
        trail = CommandTrail.add(trail, byCaller, commandOrReturn);
        factory.observer.changed(this);
    }

    public void deliveredTo(int tid, String thread) {
        serverTid = tid;
        serverThread = thread;
        deliveredNanos = factory.clock.nanos();
        outcome = Outcome.SERVING;
    }

    public void end(Outcome how) {
        endedNanos = factory.clock.nanos();
        outcome = how;
        factory.observer.ended(this);
    }

    public void fail(FailureCause why) {
        cause = why;
        end(Outcome.FAILED);
    }

    @Override
    public int id() {
        return id;
    }

    @Override
    public Identity caller() {
        return caller;
    }

    @Override
    public @Nullable Identity target() {
        return target;
    }

    @Override
    public @Nullable NodeLabel object() {
        return object;
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public boolean has(int flag) {
        return (flags & flag) != 0;
    }

    @Override
    public Outcome outcome() {
        return outcome;
    }

    @Override
    public @Nullable FailureCause cause() {
        return cause;
    }

    @Override
    public long durationNanos() {
        return endedNanos - sentNanos;
    }

    public long sentNanos() {
        return sentNanos;
    }

    public int serverTid() {
        return serverTid;
    }

    @Override
    public void markInjected(String what) {
        injected = what;
    }

    @Override
    public void rename(String descriptor, @Nullable String method) {
        if (object != null) {
            renamed = object.under(descriptor, method == null ? Map.of() : Map.of(code, method));
        }
    }

    @Override
    public List<AuthoredNote> notes() {
        return notes;
    }

    @Override
    public void setNotes(List<AuthoredNote> all) {
        notes = all;
    }

    @Override
    public int place() {
        return place;
    }

    @Override
    public void setPlace(int newPlace) {
        place = newPlace;
    }

    @Override
    public CallView view() {
        NodeLabel named = renamed == null ? object : renamed;
        return new CallView(
                id,
                parent,
                has(TransactionData.TF_ONE_WAY),
                new CallView.Side(caller.pid(), caller.uid(), callerName, callerTid, callerThread),
                target == null
                        ? null
                        : new CallView.Side(target.pid(), target.uid(), targetName, serverTid, serverThread),
                named == null ? null : named.target(),
                code,
                named == null ? null : named.method(code),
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
