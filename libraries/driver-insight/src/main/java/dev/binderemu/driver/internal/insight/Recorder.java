package dev.binderemu.driver.internal.insight;

import dev.binderemu.driver.internal.core.CallRecord;
import dev.binderemu.driver.internal.core.Nameplate;
import dev.binderemu.driver.internal.core.Observer;
import dev.binderemu.driver.internal.core.failure.Cause;
import dev.binderemu.driver.internal.core.failure.Kind;
import dev.binderemu.driver.internal.core.failure.Party;
import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.driver.internal.core.view.Call;
import dev.binderemu.driver.internal.insight.failure.Deaths;
import dev.binderemu.driver.internal.insight.failure.Explanation;
import dev.binderemu.driver.internal.insight.failure.Failures;
import dev.binderemu.driver.internal.insight.failure.Reason;
import dev.binderemu.driver.internal.insight.history.History;
import dev.binderemu.protocol.internal.abi.TransactionData;
import java.util.Map;

/** Hands what the driver reports to history, the counters and the list of failures. It runs under the lock. */
record Recorder(History history, Meters meters, Failures failures, Deaths deaths) implements Observer {

    @Override
    public void written(CallRecord call, Kind kind, TransactionData data, Syscall sender) {
        meters.written(kind);
        history.written(call, kind, data, sender);
        Nameplate object = call.object();
        if (kind != Kind.REPLY
                && object != null
                && object.target().descriptor() == null
                && !data.has(TransactionData.TF_CLEAR_BUF)) {
            String descriptor = Tokens.descriptor(data, sender);
            if (descriptor != null) {
                object.describe(descriptor, Map.of());
            }
        }
    }

    @Override
    public void changed(CallRecord call) {
        history.changed(call);
    }

    @Override
    public void ended(CallRecord call) {
        history.ended(call);
        Cause cause = call.cause();
        if (cause != null) {
            meters.failed(Reason.of(cause));
            failures.add(call, cause);
        } else if (call.outcome() == Call.Outcome.REPLIED) {
            meters.answered(call.durationNanos());
        }
    }

    @Override
    public String explain(CallRecord call, Cause cause) {
        return String.join(" ", Explanation.of(call, cause, deaths).forCaller(call.caller()));
    }

    @Override
    public String explainDeath(Party dead) {
        return Explanation.ofDeath(dead, deaths.of(dead.pid()));
    }
}
