package dev.binderemu.bridge.internal.device;

import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.driverclient.internal.home.Endpoint;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Where the drivers are, and who a native process is to them. Any thread may ask. */
public interface DeviceDirectory {
    /** The driver behind {@code /dev/NAME}, or null. */
    @Nullable
    Endpoint driver(String name);

    /** Opens a driver for the host's process {@code pid}. */
    DriverFile open(Endpoint driver, int pid) throws IOException;
}
