package dev.binderemu.cli.internal.command;

import dev.binderemu.cli.internal.CommandFailure;
import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.cli.internal.device.ContextController;
import dev.binderemu.cli.internal.device.ContextController.Request;
import dev.binderemu.cli.internal.device.ContextName;
import dev.binderemu.cli.internal.device.DeviceLock;
import dev.binderemu.zygote.internal.remote.ZygoteClient;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "context", description = "Adds a context to the running device, or removes one.")
final class ContextCommand {
    @Command(name = "add", description = "Starts a driver and its service manager.")
    void add(
            @Parameters(paramLabel = "NAME", converter = ContextName.class) String name,
            @Option(
                            names = "--no-manager",
                            description = "Starts only the driver, for a program that brings its own manager.")
                    boolean noManager)
            throws IOException {
        request(noManager ? ContextController.ADD_DRIVER : ContextController.ADD, name);
    }

    @Command(name = "remove", description = "Stops them. To the context's clients, every proxy dies.")
    void remove(@Parameters(paramLabel = "NAME", converter = ContextName.class) String name) throws IOException {
        request(ContextController.REMOVE, name);
    }

    private static void request(String route, String name) throws IOException {
        RunningDevice device = RunningDevice.locate();
        if (DeviceLock.liveHolder(device.home()).isEmpty()) {
            throw new CommandFailure(
                    "This device's services run one by one. Start a context's two with 'binder serve', "
                            + "and stop them to remove it.");
        }
        try (ZygoteClient host = device.zygote()) {
            host.call(route, new Request(name), Request.class);
        }
    }
}
