package dev.binderemu.cli.internal.command;

import dev.binderemu.bridge.internal.LaunchOptions;
import dev.binderemu.bridge.internal.NativeLauncher;
import dev.binderemu.bridge.internal.process.LaunchException;
import dev.binderemu.cli.internal.CommandFailure;
import dev.binderemu.cli.internal.RunningDevice;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "exec",
        description = "Runs a Linux program whose /dev/binder is the device's, with its streams and exit status.",
        showEndOfOptionsDelimiterInUsageHelp = true,
        modelTransformer = OptionsFirst.class)
final class ExecCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Option(names = "--uid", paramLabel = "N", description = "Its uid on the device (default: yours on this host).")
    @Nullable
    Integer uid;

    @Option(names = "--name", paramLabel = "S", description = "Its name on the device (default: the program's).")
    @Nullable
    String name;

    @Option(names = "--context-manager", description = "Lets it become the manager of a context that has none.")
    boolean contextManager;

    @Option(
            names = "--context",
            paramLabel = "NAME",
            description = "The context that it finds as /dev/binder (default: binder).")
    @Nullable
    String context;

    @Parameters(arity = "1..*", paramLabel = "PROGRAM", description = "The program and its arguments.")
    List<String> command = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        if (uid != null && uid < 0) {
            throw new ParameterException(spec.commandLine(), "A uid is not negative, and " + uid + " is");
        }
        RunningDevice device = RunningDevice.locate();
        String usual = context == null ? "binder" : device.driver(context).context();
        try {
            LaunchOptions options = new LaunchOptions(command, uid, name, contextManager, usual);
            return new NativeLauncher(device.home(), device.secret(), options).run(pid -> {});
        } catch (LaunchException e) {
            System.err.println(CommandFailure.PREFIX + e.getMessage());
            return e.status();
        }
    }
}
