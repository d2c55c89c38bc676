package dev.binderemu.system.device;

import dev.binderemu.driver.internal.server.DriverServer;
import dev.binderemu.driver.internal.server.DriverSettings;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.servicemanager.internal.ServiceManagerServer;
import dev.binderemu.servicemanager.internal.ServiceManagerSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A real driver and its service manager in this JVM. */
public final class OneContext implements AutoCloseable {
    private final Path folder;
    private final DriverServer driver;
    private final ServiceManagerServer manager;
    private final List<ProcessState> processes = new ArrayList<>();

    /** Under the {@code declared} names, services with VINTF stability can be added. */
    public OneContext(Path folder, String... declared) {
        DeviceHome home = new DeviceHome(folder);
        this.folder = folder;
        this.driver = DriverServer.start(DriverSettings.of("binder", home));
        this.manager = ServiceManagerServer.start(
                ServiceManagerSettings.of("binder", home).withDeclared(List.of(declared)));
    }

    public Path folder() {
        return folder;
    }

    public DriverServer driver() {
        return driver;
    }

    public ProcessState newProcess() {
        return newProcess(ProcessState.builder());
    }

    public ProcessState newProcess(ProcessState.Builder settings) {
        ProcessState process = settings.home(folder).build();
        processes.add(process);
        return process;
    }

    @Override
    public void close() {
        processes.forEach(ProcessState::close);
        manager.close();
        driver.close();
    }
}
