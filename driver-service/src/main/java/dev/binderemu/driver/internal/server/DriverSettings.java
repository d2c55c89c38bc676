package dev.binderemu.driver.internal.server;

import dev.binderemu.driver.internal.core.limit.Limits;
import dev.binderemu.driver.internal.insight.history.CallHistory;
import dev.binderemu.driver.internal.shm.SharedFolder;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.support.internal.net.ServerTls;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How one driver runs.
 *
 * @param advertisedHost the name under which the rest of the device reaches it
 * @param sharedMemory where its folder of shared memory goes, or null for TCP alone
 * @param history how many calls it keeps, or 0 for none
 */
public record DriverSettings(
        String context,
        DeviceHome home,
        InetSocketAddress address,
        String advertisedHost,
        boolean guests,
        @Nullable Path sharedMemory,
        @Nullable ServerTls tls,
        Limits limits,
        int history) {

    /** A free port on loopback, open to guests. */
    public static DriverSettings of(String context, DeviceHome home) {
        return new DriverSettings(
                context,
                home,
                new InetSocketAddress(Endpoint.LOOPBACK, 0),
                Endpoint.LOOPBACK,
                true,
                SharedFolder.defaultParent(),
                null,
                Limits.DEFAULT,
                CallHistory.DEFAULT_CAPACITY);
    }

    public DriverSettings withGuests(boolean allowed) {
        return new DriverSettings(context, home, address, advertisedHost, allowed, sharedMemory, tls, limits, history);
    }

    public DriverSettings withSharedMemory(@Nullable Path parent) {
        return new DriverSettings(context, home, address, advertisedHost, guests, parent, tls, limits, history);
    }

    public DriverSettings withTls(ServerTls secured) {
        return new DriverSettings(
                context, home, address, advertisedHost, guests, sharedMemory, secured, limits, history);
    }

    public DriverSettings withLimits(Limits changed) {
        return new DriverSettings(context, home, address, advertisedHost, guests, sharedMemory, tls, changed, history);
    }

    public DriverSettings withHistory(int calls) {
        return new DriverSettings(context, home, address, advertisedHost, guests, sharedMemory, tls, limits, calls);
    }
}
