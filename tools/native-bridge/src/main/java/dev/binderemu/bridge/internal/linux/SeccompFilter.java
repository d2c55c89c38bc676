package dev.binderemu.bridge.internal.linux;

import com.sun.jna.Memory;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import dev.binderemu.driverclient.internal.descriptor.SystemCallException;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses the calls that go to the launcher. A trapped call is slow, and a signal can interrupt it before the launcher
 * has seen it, so the filter lets through all that the numbers alone show to be unrelated.
 */
public final class SeccompFilter {
    private static final int LOAD = 0x20;
    private static final int AND = 0x54;
    private static final int JUMP_IF_EQUAL = 0x15;
    private static final int RETURN = 0x06;
    private static final long ALLOW = statement(RETURN, 0x7fff0000);
    private static final long NOTIFY = statement(RETURN, 0x7fc00000);
    private static final int ARCHITECTURE = Platform.isARM() ? 0xc00000b7 : 0xc000003e;

    private static final int PR_SET_NO_NEW_PRIVS = 38;
    private static final int SET_MODE_FILTER = 1;
    private static final int NEW_LISTENER = 1 << 3;
    private static final int WAIT_KILLABLE_RECV = 1 << 5;

    /** The filter is no sandbox, so the kernel need not slow the program down against speculation. */
    private static final int SPEC_ALLOW = 1 << 2;

    private static final int MAP_ANONYMOUS = 0x20;

    /** Only a dynamic loader passes it. */
    private static final int MAP_DENYWRITE = 0x800;

    private static final int TERMINAL_IOCTLS = 0x5400;
    private static final int SOCKET_IOCTLS = 0x8900;

    private final List<Long> program = new ArrayList<>();

    private SeccompFilter() {
        program.addAll(List.of(statement(LOAD, 4), jump(ARCHITECTURE, 1, 0), ALLOW, statement(LOAD, 0)));
        on(
                HostCall.IOCTL,
                List.of(
                        argument(1),
                        statement(AND, 0xff00),
                        jump(TERMINAL_IOCTLS, 2, 0),
                        jump(SOCKET_IOCTLS, 1, 0),
                        NOTIFY,
                        ALLOW));
        on(HostCall.MMAP, notifyIf(3, MAP_ANONYMOUS | MAP_DENYWRITE, 0));
        on(HostCall.OPEN, notifyIf(1, Linux.O_ACCMODE, Linux.O_RDWR));
        on(HostCall.OPENAT, notifyIf(2, Linux.O_ACCMODE, Linux.O_RDWR));
        List.of(HostCall.OPENAT2, HostCall.ACCESS, HostCall.FACCESSAT, HostCall.FACCESSAT2, HostCall.EPOLL_CTL)
                .forEach(call -> on(call, List.of(NOTIFY)));
        // With no descriptors, these calls are sleeps.
        List.of(HostCall.POLL, HostCall.PPOLL).forEach(call -> on(call, notifyUnlessZero(1)));
        List.of(HostCall.SELECT, HostCall.PSELECT).forEach(call -> on(call, notifyUnlessZero(0)));
        program.add(ALLOW);
    }

    /** Puts the calling thread and all that it starts under the filter for good, and returns the listener. */
    public static int install() throws SystemCallException {
        List<Long> program = new SeccompFilter().program;
        try (Memory memory = new Memory((program.size() + 2L) * Long.BYTES)) {
            long address = Pointer.nativeValue(memory);
            memory.setLong(0, program.size());
            memory.setLong(Long.BYTES, address + 2 * Long.BYTES);
            memory.write(
                    2 * Long.BYTES, program.stream().mapToLong(Long::longValue).toArray(), 0, program.size());
            Linux.check("prctl", Linux.prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0));
            int flags = NEW_LISTENER | WAIT_KILLABLE_RECV | SPEC_ALLOW;
            return Linux.check("seccomp", Linux.syscall(HostCall.SECCOMP.number(), SET_MODE_FILTER, flags, address));
        }
    }

    private void on(HostCall call, List<Long> verdict) {
        if (call.number() >= 0) {
            program.add(jump(call.number(), 0, verdict.size()));
            program.addAll(verdict);
        }
    }

    private static List<Long> notifyIf(int argument, int mask, int value) {
        return List.of(argument(argument), statement(AND, mask), jump(value, 0, 1), NOTIFY, ALLOW);
    }

    private static List<Long> notifyUnlessZero(int argument) {
        return List.of(argument(argument), jump(0, 1, 0), NOTIFY, ALLOW);
    }

    /** Loads the low half of an argument. */
    private static long argument(int index) {
        return statement(LOAD, 16 + index * Long.BYTES);
    }

    private static long jump(int value, int skipIfEqual, int skipOtherwise) {
        return statement(JUMP_IF_EQUAL, value) | (long) skipIfEqual << 16 | (long) skipOtherwise << 24;
    }

    private static long statement(int code, int operand) {
        return (long) operand << Integer.SIZE | code;
    }
}
