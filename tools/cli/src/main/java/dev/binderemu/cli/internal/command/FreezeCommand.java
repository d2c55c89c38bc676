package dev.binderemu.cli.internal.command;

import dev.binderemu.zygote.internal.remote.ZygoteClient;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(name = "freeze", description = "Freezes an app in every driver, and stops its JVM.")
final class FreezeCommand extends AppCommand {
    @Override
    void run(ZygoteClient zygote, int pid) throws IOException {
        zygote.freeze(pid);
    }
}
