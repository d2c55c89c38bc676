package dev.binderemu.cli.internal.command;

import android.content.Intent;
import dev.binderemu.activity.internal.state.ProblemLog;
import dev.binderemu.cli.internal.CommandFailure;
import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.cli.internal.apps.ActivityManagerClient;
import dev.binderemu.cli.internal.apps.AppsQuery;
import dev.binderemu.cli.internal.apps.IntentArguments;
import dev.binderemu.framework.internal.BroadcastResult;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "am",
        description = "Starts and stops services and apps, and sends broadcasts, as on Android.",
        footer = {
            "%nAn INTENT is written as on Android:",
            "  [-n PACKAGE/CLASS] [-a ACTION] [-d URI] [-t TYPE] [-c CATEGORY]... [-p PACKAGE]",
            "  [-f FLAGS] [--es|--ei|--el|--ef|--ed|--ez|--eu|--esa|--eia KEY VALUE]...",
            "  [URI | PACKAGE | PACKAGE/CLASS]"
        })
final class AmCommand {
    private static final String USER = "--user";

    /** The SDK hides it. */
    private static final int FLAG_RECEIVER_FROM_SHELL = 0x00400000;

    @Spec
    CommandSpec spec = CommandSpec.create();

    /** Leaves an Intent's options to {@link IntentArguments}. */
    static final class IntentWords implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            command.parser().stopAtPositional(true).unmatchedOptionsArePositionalParams(true);
            return command;
        }
    }

    @Command(
            name = "start-service",
            aliases = "startservice",
            description = "Starts a service.",
            modelTransformer = IntentWords.class)
    int startService(@Parameters(paramLabel = "INTENT") @Nullable List<String> words) throws IOException {
        return start(parse(words, Set.of(USER), Set.of()).intent(), false);
    }

    @Command(
            name = "start-foreground-service",
            aliases = {"startforegroundservice", "start-fg-service", "startfgservice"},
            description = "Starts a service that must call startForeground.",
            modelTransformer = IntentWords.class)
    int startForegroundService(@Parameters(paramLabel = "INTENT") @Nullable List<String> words) throws IOException {
        return start(parse(words, Set.of(USER), Set.of()).intent(), true);
    }

    private static int start(Intent intent, boolean foreground) throws IOException {
        RunningDevice device = RunningDevice.locate();
        try (ActivityManagerClient manager = ActivityManagerClient.connect(device, "am")) {
            System.out.println("Starting service: " + intent);
            if (manager.ask(activity -> activity.startService(intent, foreground) != null)) {
                return 0;
            }
            System.err.println("Error: Not found; no service started.");
            AppsQuery.require(device).problems().stream()
                    .filter(problem -> problem.pid() == manager.pid())
                    .forEach(problem -> System.err.println(CommandFailure.PREFIX + problem.text()));
            return 1;
        }
    }

    @Command(
            name = "stop-service",
            aliases = "stopservice",
            description = "Stops a started service.",
            modelTransformer = IntentWords.class)
    int stopService(@Parameters(paramLabel = "INTENT") @Nullable List<String> words) throws IOException {
        Intent intent = parse(words, Set.of(USER), Set.of()).intent();
        try (ActivityManagerClient manager = connect()) {
            System.out.println("Stopping service: " + intent);
            boolean stopped = manager.ask(activity -> activity.stopService(intent));
            System.err.println(stopped ? "Service stopped" : "Service not stopped: was not running.");
            return stopped ? 0 : 1;
        }
    }

    @Command(
            name = "broadcast",
            description =
                    "Sends an ordered broadcast, and prints its result. Also takes --receiver-permission NAME and --async.",
            modelTransformer = IntentWords.class)
    int broadcast(@Parameters(paramLabel = "INTENT") @Nullable List<String> words) throws IOException {
        IntentArguments arguments = parse(
                words, Set.of(USER, "--receiver-permission"), Set.of("--async", "--allow-background-activity-starts"));
        Intent intent = arguments.intent().addFlags(FLAG_RECEIVER_FROM_SHELL);
        String[] permissions =
                arguments.option("--receiver-permission").stream().toArray(String[]::new);
        try (ActivityManagerClient manager = connect()) {
            System.out.println("Broadcasting: " + intent);
            CompletableFuture<BroadcastResult> result = manager.broadcast(intent, permissions);
            if (arguments.option("--async").isEmpty()) {
                System.out.println(describe(result));
            }
            return 0;
        }
    }

    private static String describe(CompletableFuture<BroadcastResult> pending) {
        try {
            BroadcastResult result = pending.join();
            return "Broadcast completed: result=" + result.code
                    + (result.data == null
                            ? ""
                            : ", data=\"" + ProblemLog.printable(result.data, Integer.MAX_VALUE) + "\"")
                    + (result.extras == null ? "" : ", extras: " + result.extras);
        } catch (CompletionException e) {
            throw new CommandFailure("The activity manager went away before the broadcast was completed.", e);
        }
    }

    @Command(name = "force-stop", description = "Kills an app's processes. Its services do not come back.")
    int forceStop(
            @Option(names = USER, paramLabel = "USER", defaultValue = "0", description = "0, current or all.")
                    String user,
            @Parameters(paramLabel = "PACKAGE") String packageName)
            throws IOException {
        checkUser(user);
        try (ActivityManagerClient manager = connect()) {
            return manager.ask(activity -> {
                activity.forceStop(packageName);
                return 0;
            });
        }
    }

    private static ActivityManagerClient connect() throws IOException {
        return ActivityManagerClient.connect(RunningDevice.locate(), "am");
    }

    private IntentArguments parse(@Nullable List<String> words, Set<String> valued, Set<String> switches) {
        try {
            IntentArguments arguments =
                    new IntentArguments(Objects.requireNonNullElse(words, List.of()), valued, switches);
            arguments.option(USER).ifPresent(this::checkUser);
            return arguments;
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), String.valueOf(e.getMessage()), e);
        }
    }

    private void checkUser(String user) {
        if (!user.matches("0|cur|current|all")) {
            throw new ParameterException(spec.commandLine(), "The device has only user 0, and no user " + user);
        }
    }
}
