package dev.binderemu.cli.internal.command;

import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.runtime.ProcessState;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of every command that looks at one context. */
final class ContextOption {
    private static final String USUAL = "binder";

    @Option(
            names = "--context",
            paramLabel = "NAME",
            description = "The context (default: binder, or the first of a device without it).")
    @Nullable
    String name;

    String nameOrUsual() {
        return name == null ? USUAL : name;
    }

    ServiceRecord driver(RunningDevice device) {
        if (name != null) {
            return device.driver(name);
        }
        List<ServiceRecord> drivers = device.drivers();
        boolean hasUsual = drivers.stream().anyMatch(driver -> driver.context().equals(USUAL));
        return hasUsual || drivers.isEmpty() ? device.driver(USUAL) : drivers.get(0);
    }

    /** Runs the action as a process of the device, with {@code ServiceManager} on this context. */
    <T> T asRoot(String processName, Callable<T> action) throws Exception {
        RunningDevice device = RunningDevice.locate();
        try (ProcessState process = device.join(processName, driver(device).context())) {
            return process.call(action);
        }
    }
}
