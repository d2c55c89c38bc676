package dev.binderemu.protocol.internal.abi;

import org.jspecify.annotations.Nullable;

/** What a thread reads from the driver, in the order of the kernel's numbers. */
public enum Return {
    BR_ERROR(Ioc.ior('r', 0, 4)),
    BR_OK(Ioc.io('r', 1)),
    BR_TRANSACTION(Ioc.ior('r', 2, 64)),
    BR_REPLY(Ioc.ior('r', 3, 64)),
    BR_ACQUIRE_RESULT(Ioc.ior('r', 4, 4)),
    BR_DEAD_REPLY(Ioc.io('r', 5)),
    BR_TRANSACTION_COMPLETE(Ioc.io('r', 6)),
    BR_INCREFS(Ioc.ior('r', 7, 16)),
    BR_ACQUIRE(Ioc.ior('r', 8, 16)),
    BR_RELEASE(Ioc.ior('r', 9, 16)),
    BR_DECREFS(Ioc.ior('r', 10, 16)),
    BR_ATTEMPT_ACQUIRE(Ioc.ior('r', 11, 24)),
    BR_NOOP(Ioc.io('r', 12)),
    BR_SPAWN_LOOPER(Ioc.io('r', 13)),
    BR_FINISHED(Ioc.io('r', 14)),
    BR_DEAD_BINDER(Ioc.ior('r', 15, 8)),
    BR_CLEAR_DEATH_NOTIFICATION_DONE(Ioc.ior('r', 16, 8)),
    BR_FAILED_REPLY(Ioc.io('r', 17)),
    BR_FROZEN_REPLY(Ioc.io('r', 18)),
    BR_ONEWAY_SPAM_SUSPECT(Ioc.io('r', 19)),
    BR_TRANSACTION_PENDING_FROZEN(Ioc.io('r', 20)),
    BR_FROZEN_BINDER(Ioc.ior('r', 21, 16)),
    BR_CLEAR_FREEZE_NOTIFICATION_DONE(Ioc.ior('r', 22, 8)),
    /** Shares its number with {@link #BR_TRANSACTION}, and differs in size. */
    BR_TRANSACTION_SEC_CTX(Ioc.ior('r', 2, 72));

    private static final Return[] BY_NUMBER = values();

    private final int code;

    Return(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    /** The size in bytes of the argument that follows the code. */
    public int size() {
        return Ioc.size(code);
    }

    public static @Nullable Return of(int code) {
        if (code == BR_TRANSACTION_SEC_CTX.code) {
            return BR_TRANSACTION_SEC_CTX;
        }
        int number = Ioc.number(code);
        return number < BY_NUMBER.length && BY_NUMBER[number].code == code ? BY_NUMBER[number] : null;
    }
}
