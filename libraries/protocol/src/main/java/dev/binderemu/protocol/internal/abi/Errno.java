package dev.binderemu.protocol.internal.abi;

import org.jspecify.annotations.Nullable;

/** How a system call ends, with Linux's numbers. */
public enum Errno {
    OK(0),
    EPERM(1),
    ENOENT(2),
    ESRCH(3),
    EINTR(4),
    EIO(5),
    EBADF(9),
    EAGAIN(11),
    ENOMEM(12),
    EACCES(13),
    EFAULT(14),
    EBUSY(16),
    EINVAL(22),
    EMFILE(24),
    ENOSPC(28),
    EPROTO(71),
    EOPNOTSUPP(95);

    private static final Errno[] ALL = values();

    private final int number;

    Errno(int number) {
        this.number = number;
    }

    public int number() {
        return number;
    }

    public static @Nullable Errno of(int number) {
        for (Errno errno : ALL) {
            if (errno.number == number) {
                return errno;
            }
        }
        return null;
    }
}
