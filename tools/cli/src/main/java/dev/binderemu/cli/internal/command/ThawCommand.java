package dev.binderemu.cli.internal.command;

import dev.binderemu.zygote.internal.remote.ZygoteClient;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(name = "thaw", description = "Lets a frozen app go on.")
final class ThawCommand extends AppCommand {
    @Override
    void run(ZygoteClient zygote, int pid) throws IOException {
        zygote.thaw(pid);
    }
}
