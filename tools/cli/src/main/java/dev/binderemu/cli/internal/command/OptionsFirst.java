package dev.binderemu.cli.internal.command;

import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;

/** For a command that passes arguments on: after its first parameter, nothing is taken for one of its own options. */
final class OptionsFirst implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
        command.parser().stopAtPositional(true);
        return command;
    }
}
