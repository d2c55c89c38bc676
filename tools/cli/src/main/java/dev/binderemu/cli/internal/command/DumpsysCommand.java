package dev.binderemu.cli.internal.command;

import android.os.IBinder;
import android.os.ServiceManager;
import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.cli.internal.apps.ActivityManagerClient;
import dev.binderemu.cli.internal.shell.ServiceDump;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "dumpsys",
        description = "Asks one service, or all, to dump its state, as on Android.",
        modelTransformer = OptionsFirst.class)
final class DumpsysCommand implements Callable<Integer> {
    private static final int RULE_LENGTH = 79;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Mixin
    ContextOption context = new ContextOption();

    @Option(names = "-l", description = "Only lists the services.")
    boolean listOnly;

    @Option(names = "-t", paramLabel = "SECONDS", description = "How long each service may take (default: 10).")
    int seconds = 10;

    @Option(names = "-T", paramLabel = "MILLISECONDS", description = "The same, in milliseconds.")
    @Nullable
    Integer milliseconds;

    @Option(names = "--skip", arity = "1..*", split = ",", paramLabel = "NAME", description = "Dumps all but these.")
    List<String> skipped = new ArrayList<>();

    @Parameters(paramLabel = "SERVICE [ARGS]", hideParamSyntax = true, description = "One service, and its arguments.")
    List<String> words = new ArrayList<>();

    @Override
    public Integer call() throws Exception {
        if (timeout().isNegative() || timeout().isZero()) {
            throw new ParameterException(spec.commandLine(), "The timeout must be positive");
        }
        if ((listOnly ? 1 : 0) + (skipped.isEmpty() ? 0 : 1) + (words.isEmpty() ? 0 : 1) > 1) {
            throw new ParameterException(spec.commandLine(), "Give only one of -l, --skip and SERVICE");
        }
        return context.asRoot("dumpsys", () -> (words.isEmpty() ? dumpAll() : dumpOne()) ? 0 : 1);
    }

    private Duration timeout() {
        return milliseconds == null ? Duration.ofSeconds(seconds) : Duration.ofMillis(milliseconds);
    }

    private boolean dumpOne() throws IOException, InterruptedException {
        String name = words.get(0);
        List<String> arguments = words.subList(1, words.size());
        if (name.equals("activity") && ServiceManager.checkService(name) == null) {
            try (ActivityManagerClient manager = ActivityManagerClient.connect(RunningDevice.locate(), "dumpsys")) {
                return manager.dump(arguments, timeout());
            }
        }
        ServiceDump dump = find(name);
        return dump != null && dump.run(arguments, timeout());
    }

    /** One service's trouble is part of the result here, and no failure of the command. */
    private boolean dumpAll() throws IOException, InterruptedException {
        List<String> names = List.of(ServiceManager.listServices());
        boolean several = names.size() > 1;
        if (several || listOnly) {
            System.out.println("Currently running services:");
            names.forEach(name -> System.out.println("  " + name + (skipped.contains(name) ? " (skipped)" : "")));
        }
        for (String name : names) {
            ServiceDump dump = listOnly || skipped.contains(name) ? null : find(name);
            if (dump != null && several) {
                dumpFramed(name, dump);
            } else if (dump != null) {
                dump.run(List.of("-a"), timeout());
            }
        }
        return true;
    }

    private void dumpFramed(String name, ServiceDump dump) throws IOException, InterruptedException {
        System.out.println("-".repeat(RULE_LENGTH) + "\nDUMP OF SERVICE " + name + ":");
        long start = System.nanoTime();
        dump.run(List.of("-a"), timeout());
        System.out.printf(
                Locale.ROOT,
                "--------- %.3fs was the duration of dumpsys %s, ending at: %tF %<tT%n",
                (System.nanoTime() - start) / 1e9,
                name,
                LocalDateTime.now());
    }

    private static @Nullable ServiceDump find(String name) {
        IBinder service = ServiceManager.checkService(name);
        if (service == null) {
            System.err.println("Can't find service: " + name);
            return null;
        }
        return new ServiceDump(name, service, System.out);
    }
}
