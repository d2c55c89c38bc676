package dev.binderemu.driver.internal.core.record;

import dev.binderemu.driver.internal.core.port.Clock;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.identity.Identity;

/** Starts the records of one driver, which share its clock and its observer. */
public final class CallRecordFactory {
    final Clock clock;
    final CallObserver observer;

    public CallRecordFactory(Clock clock, CallObserver observer) {
        this.clock = clock;
        this.observer = observer;
    }

    /** @param parent the id of the call that the thread is serving, or 0 */
    public WritableCallRecord ofCall(
            int id, int parent, Identity caller, String process, int tid, String thread, TransactionData data) {
        return new WritableCallRecord(this, id, parent, caller, process, tid, thread, data);
    }

    /** Stands for room that an injected fault has taken. */
    public WritableCallRecord ofReservedSpace(int id, Identity owner, String process, int size, String fault) {
        WritableCallRecord record =
                ofCall(id, 0, owner, process, 0, "", new TransactionData(0, 0, 0, 0, 0, 0, size, 0, 0, 0));
        record.markInjected(fault);
        return record;
    }
}
