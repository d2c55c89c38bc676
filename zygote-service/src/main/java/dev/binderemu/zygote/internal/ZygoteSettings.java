package dev.binderemu.zygote.internal;

import dev.binderemu.driverclient.internal.home.DeviceHome;
import java.util.List;

/**
 * @param poolSize how many JVMs wait, warmed up, to become apps
 * @param maxApps how many apps may run at once
 * @param keptOutputBytes how much of the end of each app's standard output is kept, and as much of its error
 * @param jvmOptions options for every app's JVM
 */
public record ZygoteSettings(DeviceHome home, int poolSize, int maxApps, int keptOutputBytes, List<String> jvmOptions) {
    public static final int DEFAULT_MAX_APPS = 128;
    public static final int DEFAULT_KEPT_OUTPUT_BYTES = 128 * 1024;

    public ZygoteSettings {
        if (poolSize < 0 || maxApps < 1 || keptOutputBytes < 1) {
            throw new IllegalArgumentException(
                    "A zygote's pool size cannot be negative, and its limits on apps and output must be positive.");
        }
        jvmOptions = List.copyOf(jvmOptions);
    }

    /** A zygote with no pool, which starts at once. */
    public static ZygoteSettings of(DeviceHome home) {
        return new ZygoteSettings(home, 0, DEFAULT_MAX_APPS, DEFAULT_KEPT_OUTPUT_BYTES, List.of());
    }

    public ZygoteSettings withPoolSize(int size) {
        return new ZygoteSettings(home, size, maxApps, keptOutputBytes, jvmOptions);
    }

    public ZygoteSettings withLimits(int apps, int outputBytes) {
        return new ZygoteSettings(home, poolSize, apps, outputBytes, jvmOptions);
    }

    public ZygoteSettings withJvmOptions(List<String> options) {
        return new ZygoteSettings(home, poolSize, maxApps, keptOutputBytes, options);
    }
}
