package dev.binderemu.cli.internal.command;

import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of every command that looks at all contexts, unless it is given one. */
final class ContextsOption {
    @Option(names = "--context", paramLabel = "NAME", description = "Only this context (default: all).")
    @Nullable
    String name;

    /** A driver that is still starting has no HTTP port, and nothing to tell. */
    List<ServiceRecord> drivers(RunningDevice device) {
        return name == null
                ? device.drivers().stream()
                        .filter(driver -> driver.http() != null)
                        .toList()
                : List.of(device.driver(name));
    }
}
