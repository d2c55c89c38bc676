package dev.binderemu.protocol.internal.abi;

import org.jspecify.annotations.Nullable;

/** What a thread writes to the driver, in the order of the kernel's numbers. */
public enum Command {
    BC_TRANSACTION(Ioc.iow('c', 0, 64)),
    BC_REPLY(Ioc.iow('c', 1, 64)),
    BC_ACQUIRE_RESULT(Ioc.iow('c', 2, 4)),
    BC_FREE_BUFFER(Ioc.iow('c', 3, 8)),
    BC_INCREFS(Ioc.iow('c', 4, 4)),
    BC_ACQUIRE(Ioc.iow('c', 5, 4)),
    BC_RELEASE(Ioc.iow('c', 6, 4)),
    BC_DECREFS(Ioc.iow('c', 7, 4)),
    BC_INCREFS_DONE(Ioc.iow('c', 8, 16)),
    BC_ACQUIRE_DONE(Ioc.iow('c', 9, 16)),
    BC_ATTEMPT_ACQUIRE(Ioc.iow('c', 10, 8)),
    BC_REGISTER_LOOPER(Ioc.io('c', 11)),
    BC_ENTER_LOOPER(Ioc.io('c', 12)),
    BC_EXIT_LOOPER(Ioc.io('c', 13)),
    BC_REQUEST_DEATH_NOTIFICATION(Ioc.iow('c', 14, 12)),
    BC_CLEAR_DEATH_NOTIFICATION(Ioc.iow('c', 15, 12)),
    BC_DEAD_BINDER_DONE(Ioc.iow('c', 16, 8)),
    BC_TRANSACTION_SG(Ioc.iow('c', 17, 72)),
    BC_REPLY_SG(Ioc.iow('c', 18, 72)),
    BC_REQUEST_FREEZE_NOTIFICATION(Ioc.iow('c', 19, 12)),
    BC_CLEAR_FREEZE_NOTIFICATION(Ioc.iow('c', 20, 12)),
    BC_FREEZE_NOTIFICATION_DONE(Ioc.iow('c', 21, 8));

    private static final Command[] BY_NUMBER = values();

    private final int code;

    Command(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    /** The size in bytes of the argument that follows the code. */
    public int size() {
        return Ioc.size(code);
    }

    public static @Nullable Command of(int code) {
        int number = Ioc.number(code);
        return number < BY_NUMBER.length && BY_NUMBER[number].code == code ? BY_NUMBER[number] : null;
    }
}
