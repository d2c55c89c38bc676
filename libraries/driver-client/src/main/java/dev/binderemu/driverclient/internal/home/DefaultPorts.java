package dev.binderemu.driverclient.internal.home;

import java.util.List;

/** The ports of a device that was not told otherwise. Contexts beyond the usual three take free ones. */
public final class DefaultPorts {
    public static final List<String> CONTEXTS = List.of("binder", "hwbinder", "vndbinder");
    public static final int ZYGOTE_RSOCKET = 7710;
    public static final int ZYGOTE_HTTP = 7711;
    public static final int ACTIVITY_HTTP = 7741;

    private DefaultPorts() {}

    /** 7701, 7702 or 7703, and 0 for any other context. */
    public static int driverRSocket(String context) {
        return port(7701, context);
    }

    public static int driverHttp(String context) {
        return port(7721, context);
    }

    public static int serviceManagerHttp(String context) {
        return port(7731, context);
    }

    private static int port(int first, String context) {
        int index = CONTEXTS.indexOf(context);
        return index < 0 ? 0 : first + index;
    }
}
