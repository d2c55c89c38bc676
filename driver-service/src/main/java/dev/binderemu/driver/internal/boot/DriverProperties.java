package dev.binderemu.driver.internal.boot;

import dev.binderemu.driver.internal.core.limit.Limit;
import dev.binderemu.driver.internal.insight.history.CallHistory;
import dev.binderemu.driver.internal.shm.SharedFolder;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings under {@code binder.driver}.
 *
 * @param guests whether clients with no credential are let in. Unless set, only if the driver binds to loopback.
 * @param sharedMemory whether clients on the same host are offered shared memory
 * @param sharedMemoryPath the folder that holds it. Unless set, /dev/shm or the temporary folder.
 * @param limits those that differ from their defaults
 * @param history how many of the latest calls are kept for traces and the inspector. 0 turns that off.
 * @param shareStacks whether a caller's exception shows the frames of a service with another uid, as in tests
 */
@ConfigurationProperties("binder.driver")
public record DriverProperties(
        @Nullable Boolean guests,
        @DefaultValue("true") boolean sharedMemory,
        @Nullable Path sharedMemoryPath,
        @DefaultValue("" + CallHistory.DEFAULT_CAPACITY) int history,
        @DefaultValue("false") boolean shareStacks,
        @DefaultValue Map<Limit, Long> limits) {

    /** Where a driver's folder of shared memory goes, or null for TCP alone. */
    public @Nullable Path sharedMemoryParent() {
        return sharedMemory ? Objects.requireNonNullElseGet(sharedMemoryPath, SharedFolder::defaultParent) : null;
    }
}
