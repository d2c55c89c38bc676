package dev.binderemu.testkit;

import dev.binderemu.bridge.internal.LaunchOptions;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.testkit.internal.TestClassPath;
import dev.binderemu.zygote.internal.ForkRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Describes a process, and starts it either way. Each start makes a new one.
 *
 * <pre>{@code
 * device.newProcess("settings").uid(1000).maxThreads(2).fork(SettingsMain.class);
 * }</pre>
 */
public final class ProcessSpec {
    private final Processes processes;
    private final String name;
    private final List<String> jvmOptions = new ArrayList<>();
    private String context;
    private @Nullable Integer uid;
    private @Nullable Integer maxThreads;
    private @Nullable Boolean strict;

    ProcessSpec(Processes processes, String name) {
        this.processes = processes;
        this.name = name;
        this.context = processes.defaultContext();
    }

    /** Without one, each process gets an app's uid of its own. */
    public ProcessSpec uid(int value) {
        uid = notNegative(value, "A uid");
        return this;
    }

    /** The context in which its {@code ServiceManager} works. It is the device's first by default. */
    public ProcessSpec context(String value) {
        context = processes.requireContext(value);
        return this;
    }

    /** How many threads its pool may have beyond the first. 15 by default. */
    public ProcessSpec maxThreads(int count) {
        maxThreads = notNegative(count, "A number of threads");
        return this;
    }

    /** Whether it fails wherever it would on Android. By default it is as strict as its device. */
    public ProcessSpec strict(boolean failAsOnAndroid) {
        strict = failAsOnAndroid;
        return this;
    }

    /** Adds an option, such as {@code -Xmx64m} or a debugger's agent, to the JVM of a forked process. */
    public ProcessSpec jvmOption(String option) {
        jvmOptions.add(option);
        return this;
    }

    /** Starts it inside this JVM, with its thread pool running. */
    public SimulatedProcess simulate() {
        if (!jvmOptions.isEmpty()) {
            throw new IllegalStateException("A simulated process has no JVM to give " + jvmOptions + " to. Fork it.");
        }
        ProcessState.Builder builder = ProcessState.builder().name(name).defaultContext(context);
        if (maxThreads != null) {
            builder.maxThreads(maxThreads);
        }
        if (strict != null) {
            builder.strict(strict);
        }
        SimulatedProcess process = processes.simulate(builder, uid);
        process.state().startThreadPool();
        return process;
    }

    /**
     * Starts it as a JVM with the test's class path. Returns when its thread pool runs and its {@code main} is about
     * to.
     *
     * @throws IllegalStateException if it cannot start
     */
    public ForkedProcess fork(Class<?> mainClass, String... arguments) {
        ForkRequest request = new ForkRequest(mainClass.getName(), List.of(arguments))
                .name(name)
                .context(context);
        if (uid != null) {
            request.uid(uid);
            processes.prepareFor(uid);
        }
        if (maxThreads != null) {
            request.jvmOption("-Dbinder.max-threads=" + maxThreads);
        }
        if (strict != null) {
            request.strict(strict);
        }
        jvmOptions.forEach(request::jvmOption);
        return processes.fork(request, TestClassPath.of(mainClass), context);
    }

    /**
     * Starts it as a Linux program, as {@code binder exec} does, with its context as {@code /dev/binder}. Returns when
     * the program runs. Its input is empty, and it counts as alive until its descendants have ended too.
     *
     * @param program a file, or a bare name to find on the {@code PATH}
     * @throws IllegalStateException if it cannot start, or if it has been given a setting that is for a JVM
     */
    public ForkedProcess exec(Path program, String... arguments) {
        if (!jvmOptions.isEmpty() || maxThreads != null || strict != null) {
            throw new IllegalStateException("A native program takes no JVM options, number of threads or strict mode.");
        }
        List<String> command = new ArrayList<>(List.of(program.toString()));
        command.addAll(List.of(arguments));
        return processes.exec(new LaunchOptions(command, uid, name, false, context));
    }

    private static int notNegative(int value, String what) {
        if (value < 0) {
            throw new IllegalArgumentException(what + " cannot be negative: " + value);
        }
        return value;
    }
}
