package dev.binderemu.zygote.internal.remote;

import dev.binderemu.zygote.internal.OutputSlice;
import java.util.List;

/**
 * The zygote's requests. All are request-response, with JSON data and the route as metadata. The data of the
 * connection's SETUP frame is the device's secret.
 */
public final class ZygoteRoutes {
    /** {@link Fork}, answered by the app's {@code AppInfo}. */
    public static final String FORK = "fork";
    /** No data, answered by an array of {@code AppInfo}. */
    public static final String APPS = "apps";
    /** {@link Read}, answered by an {@link OutputSlice}. */
    public static final String OUTPUT = "output";
    /** A pid, answered by the app's {@code AppInfo}, as the next two are. */
    public static final String KILL = "kill";

    public static final String FREEZE = "freeze";
    public static final String THAW = "thaw";

    private ZygoteRoutes() {}

    /**
     * @param arguments as Android's zygote takes them
     * @param attached whether the app belongs to this connection: it waits for its output to be read there, and is
     *     killed when that ends
     */
    public record Fork(List<String> arguments, Boolean attached) {
        public Fork {
            attached = Boolean.TRUE.equals(attached);
        }
    }

    /** @param await whether to wait until there is more output or the app has ended */
    public record Read(int pid, OutputSlice.Position from, boolean await) {}
}
