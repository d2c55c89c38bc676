package dev.binderemu.cli.internal.command;

import java.util.List;
import picocli.CommandLine.Command;

/** Every command, in the order of the help. */
public final class Commands {
    private static final List<Class<?>> ALL = List.of(
            DemoCommand.class,
            UpCommand.class,
            DownCommand.class,
            StatusCommand.class,
            ContextCommand.class,
            ClasspathCommand.class,
            RunCommand.class,
            ExecCommand.class,
            InstallCommand.class,
            UninstallCommand.class,
            AmCommand.class,
            PmCommand.class,
            PsCommand.class,
            LogsCommand.class,
            KillCommand.class,
            FreezeCommand.class,
            ThawCommand.class,
            WhyCommand.class,
            TraceCommand.class,
            DescribeCommand.class,
            FaultCommand.class,
            DebugfsCommand.class,
            ServiceCommand.class,
            DumpsysCommand.class,
            InspectCommand.class,
            ReplayCommand.class,
            AidlCommand.class,
            BenchCommand.class,
            ServeCommand.class,
            OptimizeCommand.class,
            CompletionCommand.class,
            HelpCommand.class);

    private static final List<Class<?>> ABOUT_THE_OTHERS = List.of(CompletionCommand.class, HelpCommand.class);

    private Commands() {}

    /** The command of that name, or all if there is none. Reading a command's options is much of a short run. */
    public static List<Class<?>> neededFor(String name) {
        for (Class<?> command : ALL) {
            if (command.getAnnotation(Command.class).name().equals(name)) {
                return ABOUT_THE_OTHERS.contains(command) ? ALL : List.of(command);
            }
        }
        return ALL;
    }
}
