package dev.binderemu.zygote.internal;

import dev.binderemu.driver.internal.server.DriverServer;
import dev.binderemu.driver.internal.server.DriverSettings;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.servicemanager.internal.ServiceManagerServer;
import dev.binderemu.servicemanager.internal.ServiceManagerSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** A device without its zygote. */
public final class Drivers implements AutoCloseable {
    private final Deque<AutoCloseable> started = new ArrayDeque<>();

    public Drivers(DeviceHome home) {
        for (String context : List.of("binder", "hwbinder", "vndbinder")) {
            started.push(DriverServer.start(DriverSettings.of(context, home)));
            started.push(ServiceManagerServer.start(ServiceManagerSettings.of(context, home)));
        }
    }

    /** Linux's letter for a host process's state, such as T for stopped, or Z if nothing is left of it but a name. */
    public static char stateOf(long hostPid) {
        try {
            String stat = Files.readString(Path.of("/proc/" + hostPid + "/stat"));
            return stat.charAt(stat.lastIndexOf(')') + 2);
        } catch (IOException e) {
            return 'Z';
        }
    }

    @Override
    public void close() throws Exception {
        while (!started.isEmpty()) {
            started.pop().close();
        }
    }
}
