package dev.binderemu.driver.internal.insight.fault;

import static java.util.Objects.requireNonNull;

import dev.binderemu.driver.internal.core.Ballast;
import dev.binderemu.driver.internal.core.CallRecord;
import dev.binderemu.driver.internal.core.OpenFile;
import dev.binderemu.driver.internal.core.Saboteur;
import dev.binderemu.driver.internal.core.failure.Cause;
import dev.binderemu.driver.internal.core.failure.Kind;
import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.driver.internal.insight.Gate;
import dev.binderemu.driver.internal.insight.failure.Deaths;
import dev.binderemu.driver.internal.insight.text.Words;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.abi.Return;
import dev.binderemu.protocol.internal.wire.Ending;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The faults of one context. The oldest that hits a call has it. Any thread may add, list and clear. */
public final class Faults implements Saboteur {
    private static final int MAX_FAULTS = 256;

    private final Gate gate;
    private final Supplier<List<OpenFile>> openFiles;
    private final Deaths deaths;
    private final List<ArmedFault> armed = new ArrayList<>();
    private int lastId;

    public Faults(Gate gate, Supplier<List<OpenFile>> openFiles, Deaths deaths) {
        this.gate = gate;
        this.openFiles = openFiles;
        this.deaths = deaths;
    }

    /** @throws IllegalArgumentException if there are too many, or a fill finds no such process */
    public FaultStatus add(FaultSpec spec) {
        return gate.enter(() -> {
            if (armed.size() == MAX_FAULTS
                    && !armed.removeIf(fault -> fault.status().spent())) {
                throw new IllegalArgumentException(
                        "A context has at most " + MAX_FAULTS + " faults. Clear some first.");
            }
            ArmedFault fault = new ArmedFault(lastId + 1, spec);
            if (spec.effect() == Effect.FILL) {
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
                .forEach(file -> fault.ballast.add(file.fill((int) fault.spec.amount(), fault.name())));
        if (fault.ballast.isEmpty()) {
            throw new IllegalArgumentException("No process " + pid + " has this context open.");
        }
    }

    public List<FaultStatus> list() {
        return gate.enter(() -> armed.stream().map(ArmedFault::status).toList());
    }

    /** Removes the faults with matching ids, gives back what they filled, and returns them. */
    public List<FaultStatus> clear(Predicate<Integer> id) {
        return gate.enter(() -> {
            List<ArmedFault> cleared =
                    armed.stream().filter(fault -> id.test(fault.id)).toList();
            armed.removeAll(cleared);
            cleared.forEach(fault -> fault.ballast.forEach(Ballast::drop));
            return cleared.stream().map(ArmedFault::status).toList();
        });
    }

    @Override
    public @Nullable Cause refuse(CallRecord call, Kind kind) {
        if (armed.isEmpty()) {
            return null;
        }
        for (ArmedFault fault : armed) {
            if (canFail(fault.spec.effect(), kind) && fault.hits(call)) {
                call.markInjected("failed by " + fault.name());
                return failure(fault, Words.process(call.view().to()));
            }
        }
        return null;
    }

    /** A frozen process takes one-way calls, and they have no reply. */
    private static boolean canFail(Effect effect, Kind kind) {
        return switch (effect) {
            case DEAD, NO_SPACE, DENIED -> kind != Kind.REPLY;
            case FROZEN -> kind == Kind.CALL;
            case REPLY_NO_SPACE -> kind == Kind.REPLY;
            case DELAY, KILL, FILL -> false;
        };
    }

    private static Cause failure(ArmedFault fault, String target) {
        String asIf = "The call was failed by " + fault.name() + ", as if ";
        return switch (fault.spec.effect()) {
            case DEAD -> new Cause.Injected(Return.BR_DEAD_REPLY, Errno.EINVAL, asIf + target + " had died.");
            case FROZEN -> new Cause.Injected(Return.BR_FROZEN_REPLY, Errno.OK, asIf + target + " were frozen.");
            case NO_SPACE ->
                new Cause.Injected(
                        Return.BR_FAILED_REPLY, Errno.ENOSPC, asIf + "the buffer of " + target + " were full.");
            case REPLY_NO_SPACE ->
                new Cause.Injected(
                        Return.BR_FAILED_REPLY, Errno.ENOSPC, asIf + "the reply of " + target + " had no room.");
            default ->
                new Cause.Injected(
                        Return.BR_FAILED_REPLY, Errno.EPERM, asIf + "a policy forbade calling " + target + ".");
        };
    }

    @Override
    public void delivering(CallRecord call, Syscall reader) {
        if (armed.isEmpty()) {
            return;
        }
        for (ArmedFault fault : armed) {
            if (fault.spec.effect() == Effect.DELAY && fault.hits(call)) {
                call.markInjected("delayed " + fault.spec.amount() + " ms by " + fault.name());
                reader.stall(fault.spec.amount());
                return;
            }
            if (fault.spec.effect() == Effect.KILL && fault.hits(call)) {
                call.markInjected("the trigger of " + fault.name());
                deaths.told(requireNonNull(call.target()).pid(), Ending.KILLED_BY_FAULT, 0);
                reader.kill();
                return;
            }
        }
    }
}
