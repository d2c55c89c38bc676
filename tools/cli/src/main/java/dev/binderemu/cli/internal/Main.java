package dev.binderemu.cli.internal;

import dev.binderemu.cli.internal.command.Commands;
import dev.binderemu.driver.internal.insight.text.Spelling;
import dev.binderemu.runtime.DeviceUnavailableException;
import dev.binderemu.zygote.internal.ZygoteException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Results go to standard output and all else to standard error. Exit 0 is success, 1 a failure, 2 a wrong call. */
@Command(
        name = "binder",
        description = "Android's Binder IPC on a plain JVM. BINDER_HOME names the device's folder (default ~/.binder).",
        synopsisSubcommandLabel = "COMMAND",
        versionProvider = Main.Version.class)
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Shows the version.")
    boolean version;

    private Main() {}

    public static void main(String[] args) {
        int status = commandLine(args).execute(args);
        System.out.flush();
        System.exit(status);
    }

    /** The parser for these arguments. */
    public static CommandLine commandLine(String... args) {
        CommandLine binder = new CommandLine(new Main());
        for (Class<?> command : Commands.neededFor(args.length == 0 ? "" : args[0])) {
            // Given only the class, picocli would not apply the command's model transformer.
            binder.addSubcommand(new CommandLine(command));
        }
        return binder.setExpandAtFiles(false)
                .setOut(new PrintWriter(System.out, true, StandardCharsets.UTF_8))
                .setParameterExceptionHandler(Main::wrongCall)
                .setExecutionExceptionHandler(Main::failed);
    }

    private static int wrongCall(ParameterException e, String[] args) {
        CommandLine command = e.getCommandLine();
        if (args.length == 0) {
            command.usage(command.getErr());
        } else {
            String name = command.getCommandSpec().qualifiedName();
            command.getErr().println("binder: " + problem(e) + " See '" + name + " --help'.");
        }
        return ExitCode.USAGE;
    }

    private static String problem(ParameterException e) {
        String sentence = Objects.toString(e.getMessage()).replaceFirst("\\.$", "") + ".";
        if (!(e instanceof UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return sentence;
        }
        String word = unmatched.getUnmatched().get(0);
        CommandSpec command = e.getCommandLine().getCommandSpec();
        if (word.startsWith("-")) {
            return sentence
                    + Spelling.suggestion(
                            word.split("=", 2)[0], command.optionsMap().keySet());
        }
        Set<String> commands = command.subcommands().keySet();
        return commands.isEmpty() ? sentence : "'" + word + "' is not a command." + Spelling.suggestion(word, commands);
    }

    /** Anything but a failure that has words for the user is our own bug, and keeps its stack trace. */
    private static int failed(Exception e, CommandLine command, ParseResult parsed) throws Exception {
        if (!hasWords(e)) {
            throw e;
        }
        // The message of a file's exception is only the file's name.
        boolean bare = e.getMessage() == null || e instanceof FileSystemException;
        command.getErr().println(CommandFailure.PREFIX + (bare ? e.toString() : e.getMessage()));
        return ExitCode.SOFTWARE;
    }

    private static boolean hasWords(Exception e) {
        return e instanceof CommandFailure
                || e instanceof ZygoteException
                || e instanceof DeviceUnavailableException
                || e instanceof IOException
                || e instanceof UncheckedIOException;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"binder " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
