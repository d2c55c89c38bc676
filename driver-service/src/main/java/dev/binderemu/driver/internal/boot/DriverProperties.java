package dev.binderemu.driver.internal.boot;

import static java.util.Objects.requireNonNullElse;

import dev.binderemu.driver.internal.host.HostLimits;
import dev.binderemu.driver.internal.insight.history.History;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings under {@code binder.driver}.
 *
 * @param guests whether clients with no credential are let in. Unless set, only if the driver binds to loopback.
 * @param sharedMemory whether clients on the same host are offered shared memory
 * @param sharedMemoryPath the folder that holds it. Unless set, /dev/shm or the temporary folder.
 * @param history how many of the latest calls are kept for traces and the inspector. 0 turns that off.
 */
@ConfigurationProperties("binder.driver")
record DriverProperties(
        @Nullable Boolean guests,
        @DefaultValue("true") boolean sharedMemory,
        @Nullable Path sharedMemoryPath,
        @DefaultValue("" + History.DEFAULT_CAPACITY) int history,
        @DefaultValue Limits limits) {

    /** Each one that is set replaces its default in {@link HostLimits}. */
    record Limits(
            @Nullable Integer connections,
            @Nullable Integer processes,
            @Nullable Integer frameBytes,
            @Nullable Integer unsentBytes,
            @Nullable Integer descriptors) {

        HostLimits over(HostLimits usual) {
            return new HostLimits(
                    requireNonNullElse(connections, usual.connections()),
                    requireNonNullElse(processes, usual.processes()),
                    requireNonNullElse(frameBytes, usual.frameBytes()),
                    requireNonNullElse(unsentBytes, usual.unsentBytes()),
                    requireNonNullElse(descriptors, usual.descriptors()));
        }
    }
}
