package dev.binderemu.bridge.internal.linux;

import com.sun.jna.Platform;
import org.jspecify.annotations.Nullable;

/** The system calls that are trapped or made by number, on x86-64 and on AArch64. */
public enum HostCall {
    IOCTL(16, 29),
    MMAP(9, 222),
    OPEN(2, -1),
    OPENAT(257, 56),
    OPENAT2(437, 437),
    ACCESS(21, -1),
    FACCESSAT(269, 48),
    FACCESSAT2(439, 439),
    POLL(7, -1),
    PPOLL(271, 73),
    SELECT(23, -1),
    PSELECT(270, 72),
    EPOLL_CTL(233, 21),
    SECCOMP(317, 277),
    PIDFD_OPEN(434, 434),
    PIDFD_GETFD(438, 438);

    private static final HostCall[] ALL = values();

    private final int number;

    HostCall(int intel, int arm) {
        this.number = Platform.isARM() ? arm : intel;
    }

    /** Negative if this architecture does not have the call. */
    int number() {
        return number;
    }

    public static @Nullable HostCall of(int number) {
        for (HostCall call : ALL) {
            if (call.number == number && number >= 0) {
                return call;
            }
        }
        return null;
    }
}
