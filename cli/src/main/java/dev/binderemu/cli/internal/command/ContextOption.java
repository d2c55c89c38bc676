package dev.binderemu.cli.internal.command;

import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.protocol.internal.home.ServiceRecord;
import java.util.List;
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

    ServiceRecord driver(RunningDevice device) {
        if (name != null) {
            return device.driver(name);
        }
        List<ServiceRecord> drivers = device.drivers();
        boolean hasUsual = drivers.stream().anyMatch(driver -> driver.context().equals(USUAL));
        return hasUsual || drivers.isEmpty() ? device.driver(USUAL) : drivers.get(0);
    }
}
