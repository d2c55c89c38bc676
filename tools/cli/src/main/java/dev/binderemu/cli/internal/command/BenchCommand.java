package dev.binderemu.cli.internal.command;

import dev.binderemu.cli.internal.Distribution;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Starts the benchmark in a JVM of its own, since gRPC and D-Bus are not on this one's class path. */
@Command(name = "bench", description = "Measures the emulator beside gRPC, RMI and D-Bus.", showDefaultValues = true)
final class BenchCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    enum Suite {
        calls,
        scale,
        history,
        device,
        bind,
        exec
    }

    @Parameters(paramLabel = "SUITE", description = "Any of ${COMPLETION-CANDIDATES}.")
    List<Suite> suites = List.of(Suite.values());

    @Option(names = "--rounds", paramLabel = "N", description = "Measured rounds, of which the median counts.")
    int rounds = 7;

    @Option(names = "--warm-up", paramLabel = "SECONDS", description = "The longest that a contender may warm up.")
    int warmUpSeconds = 25;

    @Option(names = "--millis", paramLabel = "N", description = "How long a contender runs each case in a round.")
    int millis = 500;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (rounds < 1 || warmUpSeconds < 0 || millis < 1) {
            throw new ParameterException(
                    spec.commandLine(), "--rounds and --millis are at least 1, --warm-up at least 0");
        }
        Path root = Distribution.require().root();
        String all = File.separator + "*";
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + root.resolve("conf/common.options"),
                "-Dbinder.distribution=" + root,
                "-cp",
                root.resolve("lib") + all + File.pathSeparator + root.resolve("bench") + all,
                "dev.binderemu.bench.internal.Bench"));
        command.addAll(List.of(String.valueOf(warmUpSeconds), String.valueOf(rounds), String.valueOf(millis)));
        suites.forEach(suite -> command.add(suite.name()));
        Process bench = new ProcessBuilder(command).inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            bench.destroy();
            bench.onExit().join();
        }));
        return bench.waitFor();
    }
}
