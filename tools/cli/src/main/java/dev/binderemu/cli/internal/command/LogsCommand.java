package dev.binderemu.cli.internal.command;

import dev.binderemu.cli.internal.OutputRelay;
import dev.binderemu.zygote.internal.remote.ZygoteClient;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "logs", description = "Prints the output that the zygote has kept of an app.")
final class LogsCommand extends AppCommand {
    @Option(names = "--follow", description = "Goes on until the app has ended.")
    boolean follow;

    @Override
    void run(ZygoteClient zygote, int pid) throws IOException {
        OutputRelay relay = new OutputRelay(zygote, pid);
        if (follow) {
            relay.untilEnd();
        } else {
            relay.soFar();
        }
    }
}
