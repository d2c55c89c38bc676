package dev.binderemu.cli.internal.command;

import dev.binderemu.cli.internal.CommandFailure;
import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.inspector.internal.Inspector;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "inspect", description = "Prints a link that opens the inspector as root, who may read payloads.")
final class InspectCommand implements Callable<Integer> {

    @Override
    public Integer call() throws IOException {
        RunningDevice device = RunningDevice.locate();
        ServiceRecord zygote = device.home()
                .find(ServiceRecord.Kind.ZYGOTE, "")
                .orElseThrow(
                        () -> new CommandFailure(
                                "The zygote serves the inspector, and the device has none. Start one with 'binder serve zygote'."));
        System.out.println(Inspector.rootLink(Objects.requireNonNull(zygote.http()), device.secret()));
        System.err.println("Open it within 10 minutes. If your browser knows the device by another address, open the"
                + " inspector there and paste this link into it.");
        return 0;
    }
}
