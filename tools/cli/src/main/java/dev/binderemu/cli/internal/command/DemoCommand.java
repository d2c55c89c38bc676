package dev.binderemu.cli.internal.command;

import dev.binderemu.cli.internal.Distribution;
import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.cli.internal.demo.DemoScript;
import dev.binderemu.cli.internal.demo.ScratchDevice;
import dev.binderemu.zygote.internal.remote.ZygoteClient;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(
        name = "demo",
        description = "Boots a device of its own, runs the example, shows what happened, and cleans up.")
final class DemoCommand implements Callable<Integer> {
    private static final int INTERRUPTED = 130;

    @Override
    public Integer call() throws IOException {
        Path examples = Distribution.require().examples();
        System.err.println("Booting a temporary device...");
        ScratchDevice scratch = new ScratchDevice();
        try (scratch) {
            RunningDevice device = scratch.boot();
            try (ZygoteClient zygote = device.zygote()) {
                new DemoScript(device, zygote, examples).run();
            }
        } catch (IOException | RuntimeException e) {
            if (scratch.isInterrupted()) {
                return INTERRUPTED;
            }
            throw e;
        }
        System.err.println("That device is gone again. 'binder up --detach' starts one that stays.");
        return 0;
    }
}
