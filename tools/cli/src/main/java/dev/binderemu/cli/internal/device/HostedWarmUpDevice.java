package dev.binderemu.cli.internal.device;

import dev.binderemu.driver.internal.boot.DriverProperties;
import dev.binderemu.driver.internal.server.DriverServer;
import dev.binderemu.driver.internal.server.DriverSettings;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.runtime.internal.app.DeviceWarmUp;
import dev.binderemu.runtime.internal.app.Specialization;
import dev.binderemu.servicemanager.internal.ServiceManagerServer;
import dev.binderemu.servicemanager.internal.ServiceManagerSettings;
import dev.binderemu.zygote.internal.WarmUpDevice;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.EnableConfigurationProperties;

/**
 * A driver and a service manager in the zygote's JVM, from their first use on. Their folder, secret and pids are their
 * own, so no tool lists them and no credential of theirs is good on the device.
 */
@EnableConfigurationProperties(DriverProperties.class)
final class HostedWarmUpDevice implements WarmUpDevice, AutoCloseable {
    private static final Logger log = LoggerFactory.getLogger(HostedWarmUpDevice.class);

    /** Nobody reads it, but the code that keeps it should have run too. */
    private static final int HISTORY = 16;

    private final DeviceHome home;
    private final DriverSettings driver;
    /** What to undo, the latest first. */
    private final Deque<Runnable> started = new ArrayDeque<>();

    private boolean closed;

    HostedWarmUpDevice(DeviceHome device, DriverProperties drivers) {
        home = new DeviceHome(device.path().resolve(DeviceWarmUp.CONTEXT));
        driver = DriverSettings.of(DeviceWarmUp.CONTEXT, home)
                .withGuests(false)
                .withSharedMemory(drivers.sharedMemoryParent())
                .withHistory(HISTORY);
    }

    @Override
    public synchronized Optional<Specialization> nextRole() {
        if (closed) {
            return Optional.empty();
        }
        try {
            if (started.isEmpty()) {
                started.push(DriverServer.start(driver)::close);
                started.push(ServiceManagerServer.start(ServiceManagerSettings.of(DeviceWarmUp.CONTEXT, home))::close);
            }
            return Optional.of(DeviceWarmUp.roleOn(home));
        } catch (RuntimeException e) {
            log.warn("Forks will be slower, since waiting JVMs have nowhere to rehearse: {}", e.toString());
            close();
            return Optional.empty();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        while (!started.isEmpty()) {
            started.pop().run();
        }
    }
}
