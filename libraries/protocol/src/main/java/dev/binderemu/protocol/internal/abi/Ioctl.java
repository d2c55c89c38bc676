package dev.binderemu.protocol.internal.abi;

import org.jspecify.annotations.Nullable;

/** The requests of the binder device. */
public enum Ioctl {
    BINDER_WRITE_READ(Ioc.iowr('b', 1, 48)),
    BINDER_SET_IDLE_TIMEOUT(Ioc.iow('b', 3, 8)),
    BINDER_SET_MAX_THREADS(Ioc.iow('b', 5, 4)),
    BINDER_SET_IDLE_PRIORITY(Ioc.iow('b', 6, 4)),
    BINDER_SET_CONTEXT_MGR(Ioc.iow('b', 7, 4)),
    BINDER_THREAD_EXIT(Ioc.iow('b', 8, 4)),
    BINDER_VERSION(Ioc.iowr('b', 9, 4)),
    BINDER_GET_NODE_DEBUG_INFO(Ioc.iowr('b', 11, 24)),
    BINDER_GET_NODE_INFO_FOR_REF(Ioc.iowr('b', 12, 24)),
    BINDER_SET_CONTEXT_MGR_EXT(Ioc.iow('b', 13, 24)),
    BINDER_FREEZE(Ioc.iow('b', 14, 12)),
    BINDER_GET_FROZEN_INFO(Ioc.iowr('b', 15, 12)),
    BINDER_ENABLE_ONEWAY_SPAM_DETECTION(Ioc.iow('b', 16, 4)),
    BINDER_GET_EXTENDED_ERROR(Ioc.iowr('b', 17, 12));

    /** What {@link #BINDER_VERSION} answers. */
    public static final int PROTOCOL_VERSION = 8;

    private static final Ioctl[] ALL = values();

    private final int code;

    Ioctl(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    /** The size in bytes of the request's argument. */
    public int size() {
        return Ioc.size(code);
    }

    public static @Nullable Ioctl of(int code) {
        for (Ioctl ioctl : ALL) {
            if (ioctl.code == code) {
                return ioctl;
            }
        }
        return null;
    }
}
