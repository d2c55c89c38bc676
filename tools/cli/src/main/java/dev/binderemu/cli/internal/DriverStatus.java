package dev.binderemu.cli.internal;

import dev.binderemu.driver.internal.host.ProcessStatus;
import dev.binderemu.driverclient.internal.transport.Transport;
import java.util.List;
import java.util.Locale;

/** What a driver says of itself at {@code /status}. */
public record DriverStatus(Transport transport, List<ProcessStatus> processes) {
    public static String nameOf(Transport transport) {
        return transport.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
