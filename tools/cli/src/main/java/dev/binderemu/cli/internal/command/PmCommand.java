package dev.binderemu.cli.internal.command;

import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.cli.internal.apps.AppsQuery;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "pm", description = "Lists the installed apps, as on Android.", subcommands = PmCommand.Listing.class)
final class PmCommand {
    @Command(name = "list", description = "Lists what is installed.")
    static final class Listing {
        @Command(name = "packages", description = "Lists the installed packages.")
        int packages(
                @Option(names = "-U", description = "Also shows each package's uid.") boolean showUid,
                @Option(names = "-3", description = "Only third-party packages, which all of them are.") boolean unused,
                @Option(names = "--uid", paramLabel = "UID", description = "Only those of this uid.") @Nullable
                        Integer uid,
                @Parameters(
                                arity = "0..1",
                                paramLabel = "FILTER",
                                defaultValue = "",
                                description = "Only names that contain it.")
                        String filter)
                throws IOException {
            AppsQuery.require(RunningDevice.locate()).packages().stream()
                    .filter(app -> app.name().contains(filter) && (uid == null || uid == app.uid()))
                    .forEach(app -> System.out.println("package:" + app.name() + (showUid ? " uid:" + app.uid() : "")));
            return 0;
        }
    }
}
