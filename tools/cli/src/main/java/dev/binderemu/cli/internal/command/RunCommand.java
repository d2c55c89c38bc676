package dev.binderemu.cli.internal.command;

import dev.binderemu.cli.internal.ExecutableJar;
import dev.binderemu.cli.internal.OutputRelay;
import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.runtime.internal.process.EnvironmentSettings;
import dev.binderemu.zygote.internal.ForkRequest;
import dev.binderemu.zygote.internal.remote.ZygoteClient;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
        name = "run",
        description = "Forks an app, and relays its output and exit status. It ends when its main returns.",
        modelTransformer = OptionsFirst.class)
final class RunCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Option(names = "--uid", paramLabel = "N", description = "The app's uid (default: a fresh app uid).")
    @Nullable
    Integer uid;

    @Option(names = "--name", paramLabel = "S", description = "The process's name (default: its class).")
    @Nullable
    String name;

    @Option(names = "--detach", description = "Prints the app's pid and returns, once its main is about to run.")
    boolean detach;

    @Option(
            names = {"--class-path", "-cp"},
            paramLabel = "CP",
            description = "The app's classes, as for java. The runtime is there already.")
    @Nullable
    String classPath;

    @Option(
            names = {"--jar", "-jar"},
            description = "Takes CLASS for a jar, even if its name does not end in .jar.")
    boolean jar;

    @Option(names = "--jvm-option", paramLabel = "OPTION", description = "An option for the app's JVM.")
    List<String> jvmOptions = new ArrayList<>();

    @Option(names = "--strict", description = "The app fails wherever it would on Android (default: as the device).")
    boolean strict;

    @Mixin
    ContextOption context = new ContextOption();

    @Parameters(index = "0", paramLabel = "CLASS", description = "The class whose main runs, or an executable jar.")
    String program = "";

    @Parameters(index = "1..*", paramLabel = "ARGS", description = "Its arguments.")
    List<String> arguments = new ArrayList<>();

    private volatile boolean ended;

    @Override
    public Integer call() throws IOException {
        ForkRequest request = request();
        RunningDevice device = RunningDevice.locate();
        request.context(context.driver(device).context());
        try (ZygoteClient zygote = device.zygote()) {
            if (detach) {
                System.out.println(zygote.fork(request).pid());
                return 0;
            }
            int pid = zygote.forkAttached(request).pid();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> endApp(device, pid)));
            int status = new OutputRelay(zygote, pid).untilEnd();
            ended = true;
            return status;
        }
    }

    private ForkRequest request() {
        try {
            ForkRequest request = (jar || program.endsWith(".jar") ? ofJar() : ofClass()).directory(Path.of(""));
            Optional.ofNullable(uid).ifPresent(request::uid);
            Optional.ofNullable(name).ifPresent(request::name);
            Optional.ofNullable(
                            strict ? Boolean.TRUE : EnvironmentSettings.ofJvm().strict())
                    .ifPresent(request::strict);
            jvmOptions.forEach(request::jvmOption);
            return request;
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), String.valueOf(e.getMessage()));
        }
    }

    private ForkRequest ofClass() {
        if (classPath == null) {
            throw new ParameterException(
                    spec.commandLine(), "Give --class-path with a class, or name an executable jar");
        }
        return new ForkRequest(program, arguments).classPath(classPath);
    }

    private ForkRequest ofJar() {
        ExecutableJar manifest = ExecutableJar.read(Path.of(program));
        return new ForkRequest(manifest.mainClass(), arguments)
                .name(manifest.appClass())
                .classPath(classPath == null ? program : program + File.pathSeparator + classPath);
    }

    /** The zygote would kill it when this command hangs up. This way it is gone before the prompt is back. */
    private void endApp(RunningDevice device, int pid) {
        if (!ended) {
            try (ZygoteClient zygote = device.zygote()) {
                zygote.kill(pid);
            } catch (IOException | RuntimeException e) {
                // It has ended by itself, or with its zygote.
            }
        }
    }
}
