package dev.binderemu.driver.internal.insight.fault;

import static java.util.Objects.requireNonNull;

import dev.binderemu.driver.internal.core.OpenFile;
import dev.binderemu.driver.internal.core.ReservedSpace;
import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.driver.internal.core.failure.TransactionKind;
import dev.binderemu.driver.internal.core.fault.FaultInjector;
import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.driver.internal.core.record.CallRecord;
import dev.binderemu.driver.internal.insight.DriverAccess;
import dev.binderemu.driver.internal.insight.failure.RecentDeaths;
import dev.binderemu.driver.internal.insight.text.Wording;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.abi.Return;
import dev.binderemu.protocol.internal.wire.ProcessEnding;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The faults of one context. The oldest that hits a call has it. Any thread may add, list and clear. */
public final class FaultTable implements FaultInjector {
    private static final int MAX_FAULTS = 256;

    private final DriverAccess access;
    private final Supplier<List<OpenFile>> openFiles;
    private final RecentDeaths deaths;
    private final List<ArmedFault> armed = new ArrayList<>();
    private int lastId;
    private FaultInjector planned = FaultInjector.NONE;

    public FaultTable(DriverAccess access, Supplier<List<OpenFile>> openFiles, RecentDeaths deaths) {
        this.access = access;
        this.openFiles = openFiles;
        this.deaths = deaths;
    }

    /** @throws IllegalArgumentException if there are too many, or a fill finds no such process */
    public FaultStatus add(FaultSpec spec) {
        return access.enter(() -> {
            if (armed.size() == MAX_FAULTS
                    && !armed.removeIf(fault -> fault.status().spent())) {
                throw new IllegalArgumentException(
                        "A context has at most " + MAX_FAULTS + " faults. Clear some first.");
            }
            ArmedFault fault = new ArmedFault(lastId + 1, spec);
            if (spec.effect() == FaultEffect.FILL) {
                fill(fault, requireNonNull(spec.pid()));
            }
            lastId++;
            armed.add(fault);
            return fault.status();
        });
    }

    private void fill(ArmedFault fault, int pid) {
        openFiles.get().stream()
                .filter(file -> file.pid() == pid)
                .forEach(file -> fault.reserved.add(file.fill((int) fault.spec.amount(), fault.name())));
        if (fault.reserved.isEmpty()) {
            throw new IllegalArgumentException("No process " + pid + " has this context open.");
        }
    }

    /** Lets a plan see this context's calls, and fail them, in place of any earlier plan. */
    public void follow(FaultPlan plan) {
        access.enter(() -> planned = new PlanInjector(plan, access));
    }

    /** Called under the lock, as a process is about to be released. */
    public void dying(int pid) {
        if (planned instanceof PlanInjector injector) {
            injector.dying(pid);
        }
    }

    @Override
    public boolean killsCaller(CallRecord call, Syscall sender) {
        return planned.killsCaller(call, sender);
    }

    @Override
    public boolean killsReplier(CallRecord call) {
        return planned.killsReplier(call);
    }

    @Override
    public boolean withholds(CallRecord call, Runnable retry) {
        return planned.withholds(call, retry);
    }

    public List<FaultStatus> list() {
        return access.enter(() -> armed.stream().map(ArmedFault::status).toList());
    }

    /** Removes the faults with matching ids, gives back what they filled, and returns them. */
    public List<FaultStatus> clear(Predicate<Integer> id) {
        return access.enter(() -> {
            List<ArmedFault> cleared =
                    armed.stream().filter(fault -> id.test(fault.id)).toList();
            armed.removeAll(cleared);
            cleared.forEach(fault -> fault.reserved.forEach(ReservedSpace::drop));
            return cleared.stream().map(ArmedFault::status).toList();
        });
    }

    @Override
    public @Nullable FailureCause refuse(CallRecord call, TransactionKind kind) {
        FailureCause ofThePlan = planned.refuse(call, kind);
        if (ofThePlan != null || armed.isEmpty()) {
            return ofThePlan;
        }
        for (ArmedFault fault : armed) {
            if (canFail(fault.spec.effect(), kind) && fault.hits(call)) {
                call.markInjected("failed by " + fault.name());
                return failure(fault.spec.effect(), fault.name(), call);
            }
        }
        return null;
    }

    /** A frozen process takes one-way calls, and they have no reply. */
    private static boolean canFail(FaultEffect effect, TransactionKind kind) {
        return switch (effect) {
            case DEAD, NO_SPACE, DENIED -> kind != TransactionKind.REPLY;
            case FROZEN -> kind == TransactionKind.CALL;
            case REPLY_NO_SPACE -> kind == TransactionKind.REPLY;
            case DELAY, KILL, FILL -> false;
        };
    }

    static FailureCause failure(FaultEffect effect, String fault, CallRecord call) {
        String target = Wording.process(call.view().to());
        String asIf = "The call was failed by " + fault + ", as if ";
        return switch (effect) {
            case DEAD -> new FailureCause.Injected(Return.BR_DEAD_REPLY, Errno.EINVAL, asIf + target + " had died.");
            case FROZEN -> new FailureCause.Injected(Return.BR_FROZEN_REPLY, Errno.OK, asIf + target + " were frozen.");
            case NO_SPACE ->
                new FailureCause.Injected(
                        Return.BR_FAILED_REPLY, Errno.ENOSPC, asIf + "the buffer of " + target + " were full.");
            case REPLY_NO_SPACE ->
                new FailureCause.Injected(
                        Return.BR_FAILED_REPLY, Errno.ENOSPC, asIf + "the reply of " + target + " had no room.");
            default ->
                new FailureCause.Injected(
                        Return.BR_FAILED_REPLY, Errno.EPERM, asIf + "a policy forbade calling " + target + ".");
        };
    }

    @Override
    public void delivering(CallRecord call, Syscall reader) {
        planned.delivering(call, reader);
        if (armed.isEmpty()) {
            return;
        }
        for (ArmedFault fault : armed) {
            if (fault.spec.effect() == FaultEffect.DELAY && fault.hits(call)) {
                call.markInjected("delayed " + fault.spec.amount() + " ms by " + fault.name());
                reader.stall(fault.spec.amount());
                return;
            }
            if (fault.spec.effect() == FaultEffect.KILL && fault.hits(call)) {
                call.markInjected("the trigger of " + fault.name());
                deaths.told(requireNonNull(call.target()).pid(), ProcessEnding.KILLED_BY_FAULT, 0);
                reader.kill();
                return;
            }
        }
    }
}
