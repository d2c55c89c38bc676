package dev.binderemu.testkit.internal;

import dev.binderemu.driver.internal.host.DriverHost;
import dev.binderemu.driver.internal.server.DriverServer;
import dev.binderemu.driver.internal.server.DriverSettings;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.servicemanager.internal.ServiceManagerServer;
import dev.binderemu.servicemanager.internal.ServiceManagerSettings;
import org.jspecify.annotations.Nullable;

/** A driver and its service manager, in this JVM. */
public record RunningContext(String name, DriverServer driver, ServiceManagerServer manager) {
    static RunningContext start(String name, DeviceHome home, DeviceSettings device) {
        ServiceManagerSettings names = ServiceManagerSettings.of(name, home)
                .withAppsMayRegister(device.appsMayRegister())
                .withDeclared(device.declared());
        DriverSettings usual = DriverSettings.of(name, home).withHistory(CallLog.CAPACITY);
        DriverServer driver = DriverServer.start(device.sharedMemory() ? usual : usual.withSharedMemory(null));
        driver.host().insight().shareStacks(true);
        try {
            return new RunningContext(name, driver, ServiceManagerServer.start(names));
        } catch (RuntimeException e) {
            driver.close();
            throw e;
        }
    }

    public DriverHost host() {
        return driver.host();
    }

    public @Nullable String debugfs(String file) {
        return host().<@Nullable String>withDriver(core -> core.debugfs(file));
    }

    void close() {
        manager.close();
        driver.close();
    }
}
