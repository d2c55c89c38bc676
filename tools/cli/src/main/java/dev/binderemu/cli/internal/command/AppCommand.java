package dev.binderemu.cli.internal.command;

import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.zygote.internal.remote.ZygoteClient;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Parameters;

/** A command about one of the zygote's apps. */
abstract class AppCommand implements Callable<Integer> {
    @Parameters(paramLabel = "PID", description = "The app's pid on the device.")
    int pid;

    @Override
    public final Integer call() throws IOException {
        try (ZygoteClient zygote = RunningDevice.locate().zygote()) {
            run(zygote);
        }
        return 0;
    }

    abstract void run(ZygoteClient zygote) throws IOException;
}
