package dev.binderemu.driver.internal.insight.fault;

import static java.util.Objects.requireNonNull;

import dev.binderemu.driver.internal.core.record.CallRecord;
import dev.binderemu.driver.internal.core.view.CallTarget;
import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.driver.internal.insight.DriverAccess;
import dev.binderemu.protocol.internal.abi.TransactionData;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Faults for single calls, and the list of all calls, in every context of a device. Any thread may use it. A driver's
 * lock is taken before the plan's, and never inside it.
 */
public final class FaultPlan {
    /** A retry that never ends must not fill the heap. */
    private static final int MAX_CALLS = 100_000;

    private final Map<CallKey, PlannedEffect> effects;
    private final Map<CallKey, Integer> counts = new HashMap<>();
    private final List<PlannedCall> calls = new ArrayList<>();
    private final Map<CallRecord, PlannedCall> chosen = new IdentityHashMap<>();
    private final Set<PlannedCall> open = ConcurrentHashMap.newKeySet();
    private final List<HeldCall> held = new CopyOnWriteArrayList<>();
    private boolean closed;

    public FaultPlan(Map<CallKey, PlannedEffect> effects) {
        this.effects = Map.copyOf(effects);
    }

    synchronized void add(CallRecord record, DriverAccess access) {
        if (closed || calls.size() == MAX_CALLS) {
            return;
        }
        CallView view = record.view();
        CallKey kind = new CallKey(view.from().process(), typeOf(requireNonNull(view.object())), view.code(), 0);
        CallKey key = new CallKey(kind.caller(), kind.type(), kind.code(), counts.merge(kind, 1, Integer::sum));
        PlannedCall call = new PlannedCall(key, record, effects.get(key), access);
        calls.add(call);
        open.add(call);
        if (call.effect != null) {
            chosen.put(record, call);
        }
    }

    private static String typeOf(CallTarget object) {
        String descriptor = object.descriptor();
        if (descriptor != null) {
            return descriptor.substring(Math.max(descriptor.lastIndexOf('.'), descriptor.lastIndexOf(':')) + 1);
        }
        return object.services().isEmpty() ? "?" : object.services().get(0);
    }

    /** Null unless the plan has an effect for the call. */
    synchronized @Nullable PlannedCall chosen(CallRecord record) {
        return chosen.get(record);
    }

    /** In the order in which they were sent. A call to an object that was dead already is not among them. */
    public synchronized List<PlannedCall> calls() {
        return List.copyOf(calls);
    }

    public synchronized int callCount() {
        return calls.size();
    }

    /** Later calls are neither listed nor hit. Those that are under way still meet their faults. */
    public synchronized void close() {
        closed = true;
    }

    /** What is being held back. The plan's owner must release each in the end. */
    public List<HeldCall> held() {
        held.removeIf(HeldCall::isReleased);
        return List.copyOf(held);
    }

    void hold(HeldCall call) {
        held.add(call);
    }

    /** Whether a service is still working for this process, which the plan has killed as its caller. */
    public boolean isServingDead(int pid) {
        return open.stream()
                .filter(call -> call.effect == PlannedEffect.KILL_CALLER)
                .filter(call -> call.record.caller().pid() == pid)
                .anyMatch(PlannedCall::isOpen);
    }

    /** Whether any call is under way, but for the one-way calls that wait for a late one. */
    public boolean isBusy() {
        open.removeIf(call -> !call.isOpen());
        List<HeldCall> late = held().stream().filter(HeldCall::isLate).toList();
        return open.stream()
                .anyMatch(call -> !call.record.has(TransactionData.TF_ONE_WAY)
                        || late.stream().noneMatch(each -> each.record.object() == call.record.object()));
    }
}
