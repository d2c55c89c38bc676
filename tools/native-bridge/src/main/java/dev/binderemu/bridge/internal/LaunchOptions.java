package dev.binderemu.bridge.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a native program joins a device.
 *
 * @param uid null for the host's
 * @param name null for each process's own
 * @param contextManager whether its processes may become a context manager
 * @param usualContext the context that it finds as {@code /dev/binder}
 */
public record LaunchOptions(
        List<String> command,
        @Nullable Integer uid,
        @Nullable String name,
        boolean contextManager,
        String usualContext) {}
