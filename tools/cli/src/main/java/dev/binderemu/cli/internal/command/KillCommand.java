package dev.binderemu.cli.internal.command;

import dev.binderemu.zygote.internal.remote.ZygoteClient;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(name = "kill", description = "Kills an app, as SIGKILL does.")
final class KillCommand extends AppCommand {
    @Override
    void run(ZygoteClient zygote, int pid) throws IOException {
        zygote.kill(pid);
    }
}
