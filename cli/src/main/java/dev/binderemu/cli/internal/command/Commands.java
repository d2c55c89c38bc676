package dev.binderemu.cli.internal.command;

import java.util.List;
import picocli.CommandLine.Command;

/** Every command, in the order of the help. */
public final class Commands {
    private static final List<Class<?>> ALL = List.of(DebugfsCommand.class, AidlCommand.class);

    private Commands() {}

    /** The command of that name, or all if there is none. Reading a command's options is much of a short run. */
    public static List<Class<?>> neededFor(String name) {
        for (Class<?> command : ALL) {
            if (command.getAnnotation(Command.class).name().equals(name)) {
                return List.of(command);
            }
        }
        return ALL;
    }
}
