package dev.binderemu.driver.internal.insight;

import static java.util.Objects.requireNonNull;

import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.driver.internal.core.failure.ProcessLabel;
import dev.binderemu.driver.internal.core.failure.TransactionKind;
import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.driver.internal.core.record.AuthoredNote;
import dev.binderemu.driver.internal.core.record.CallObserver;
import dev.binderemu.driver.internal.core.record.CallRecord;
import dev.binderemu.driver.internal.core.record.NodeLabel;
import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.driver.internal.insight.failure.FailureExplanation;
import dev.binderemu.driver.internal.insight.failure.FailureReason;
import dev.binderemu.driver.internal.insight.failure.RecentDeaths;
import dev.binderemu.driver.internal.insight.failure.RecentFailures;
import dev.binderemu.driver.internal.insight.failure.RecentNotes;
import dev.binderemu.driver.internal.insight.history.CallHistory;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.hidl.HidlMethod;
import dev.binderemu.protocol.internal.note.CallNote;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hands what the driver reports to history, the counters and the list of failures. It runs under the lock. */
record CallRecorder(
        CallHistory history,
        CallCounters meters,
        RecentFailures failures,
        RecentDeaths deaths,
        RecentNotes notes,
        Set<String> services)
        implements CallObserver {
    private static final int MAX_SERVICES = 16_384;

    /** No smaller transaction is too large for the usual buffer, so no other pays for the search for a note. */
    private static final int LARGE_BYTES = 128 << 10;

    @Override
    public void published(String service) {
        if (services.add(service) && services.size() > MAX_SERVICES) {
            services.remove(services.iterator().next());
        }
    }

    @Override
    public void written(CallRecord call, TransactionKind kind, TransactionData data, Syscall sender) {
        meters.written(kind);
        history.written(call, kind, data, sender);
        if (data.dataSize() > LARGE_BYTES) {
            noteSize(call, kind, sender.noteOnSend());
        }
        NodeLabel object = call.object();
        if (object != null) {
            object.setOtherNames(history.signatures());
        }
        if (kind == TransactionKind.REPLY || object == null || data.has(TransactionData.TF_CLEAR_BUF)) {
            return;
        }
        if (object.target().descriptor() == null) {
            String descriptor = InterfaceTokenReader.descriptor(data, sender);
            if (descriptor != null) {
                object.describe(descriptor, Map.of());
            } else {
                nameHidlCall(call, data, sender);
            }
        } else if (data.handle() == 0) {
            nameHidlCall(call, data, sender);
        }
    }

    /** A HIDL token names the interface that declares the method, so it describes the call and not the object. */
    private static void nameHidlCall(CallRecord call, TransactionData data, Syscall sender) {
        String descriptor = InterfaceTokenReader.hidlDescriptor(data, sender);
        if (descriptor != null) {
            HidlMethod method = HidlMethod.of(data.code());
            call.rename(descriptor, method != null && method.token().equals(descriptor) ? method.methodName() : null);
        }
    }

    private void noteSize(CallRecord call, TransactionKind kind, @Nullable CallNote note) {
        if (note != null && note.kind().equals(CallNote.SIZE)) {
            CallView view = call.view();
            CallView.Side author = kind == TransactionKind.REPLY ? requireNonNull(view.to()) : view.from();
            notes.attach(call, new AuthoredNote(new ProcessLabel(author.pid(), author.process()), note.withoutStack()));
        }
    }

    /** @param call null if the note is about its author alone */
    void noted(@Nullable CallRecord call, AuthoredNote said, long at) {
        CallNote note = said.note();
        if (note.kind().equals(CallNote.SIZE) || (call != null && !notes.attach(call, said))) {
            return;
        }
        notes.add(call, said, at);
        meters.noted(note.kind());
        if (call != null) {
            history.changed(call);
        } else if (note.kind().equals(CallNote.CRASH)) {
            deaths.crashed(said.author().pid(), InterfaceNames.shorten(note.text()));
        }
    }

    @Override
    public @Nullable CallNote explainReply(CallRecord call) {
        return notes.originFor(call);
    }

    @Override
    public void changed(CallRecord call) {
        history.changed(call);
    }

    @Override
    public void ended(CallRecord call) {
        history.ended(call);
        FailureCause cause = call.cause();
        if (cause != null) {
            meters.failed(FailureReason.of(cause));
            failures.add(call, cause);
        } else if (call.outcome() == CallView.Outcome.REPLIED) {
            meters.answered(call.durationNanos());
        }
    }

    @Override
    public String explain(CallRecord call, FailureCause cause) {
        return String.join(" ", FailureExplanation.of(call, cause, deaths).forCaller(call.caller()));
    }

    @Override
    public String explainDeath(ProcessLabel dead) {
        return FailureExplanation.ofDeath(dead, deaths.of(dead.pid()));
    }
}
