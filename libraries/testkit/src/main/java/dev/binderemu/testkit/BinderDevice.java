package dev.binderemu.testkit;

import dev.binderemu.driverclient.internal.home.DefaultPorts;
import dev.binderemu.runtime.Binding;
import dev.binderemu.runtime.internal.process.ClassPathOrder;
import dev.binderemu.runtime.internal.process.EnvironmentSettings;
import dev.binderemu.testkit.internal.AppHosting;
import dev.binderemu.testkit.internal.DeviceSettings;
import dev.binderemu.testkit.internal.LocalBackend;
import dev.binderemu.testkit.internal.NativeChild;
import dev.binderemu.testkit.internal.RootActions;
import dev.binderemu.testkit.internal.SuppliedInterfaces;
import dev.binderemu.testkit.internal.every.RunDevice;
import dev.binderemu.testkit.internal.leak.LeakCheck;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A whole device inside this JVM, with a folder and ports of its own. Any number can run at once, and any thread may
 * use one. {@link BinderTest} and {@link BinderRule} give one to each JUnit test. Elsewhere:
 *
 * <pre>{@code
 * try (BinderDevice device = BinderDevice.start()) {
 *     device.process("server").publish("calculator", new Calculator());
 *     IBinder calculator = device.process("client").awaitService("calculator");
 * }
 * }</pre>
 */
public final class BinderDevice implements AutoCloseable {
    static {
        AppHosting.provide(new DeviceAppHosting());
    }

    private final LocalBackend backend;
    private final LeakCheck leaks;
    private final Processes processes;
    private final Apps apps;
    private final DeviceDiagnostics diagnostics;

    private BinderDevice(DeviceSettings settings) {
        backend = new LocalBackend(settings);
        RootActions root = new RootActions(backend);
        leaks = new LeakCheck(backend, root);
        processes = new Processes(backend, root);
        apps = new Apps(backend, processes);
        processes.startActivityManagerWith(apps::supervisor);
        diagnostics = new DeviceDiagnostics(backend, apps);
    }

    /** A device with the contexts {@code binder}, {@code hwbinder} and {@code vndbinder}. */
    public static BinderDevice start() {
        return builder().start();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The test's own process, which is named {@code test} and has an app's uid. */
    public SimulatedProcess self() {
        return processes.self();
    }

    /** Makes the static methods of {@code android.os} act as {@link #self()} on this thread, until it is closed. */
    public Binding bind() {
        return self().bind();
    }

    /** Starts a process inside this JVM, with an app's uid of its own. */
    public SimulatedProcess process(String name) {
        return newProcess(name).simulate();
    }

    public SimulatedProcess process(String name, int uid) {
        return newProcess(name).uid(uid).simulate();
    }

    /** Starts a real JVM with the test's class path, as {@link ProcessSpec#fork} does. */
    public ForkedProcess fork(Class<?> mainClass, String... arguments) {
        return newProcess(mainClass.getSimpleName()).fork(mainClass, arguments);
    }

    /** Starts a Linux program whose {@code /dev/binder} is this device's, as {@link ProcessSpec#exec} does. */
    public ForkedProcess exec(Path program, String... arguments) {
        return newProcess(String.valueOf(program.getFileName())).exec(program, arguments);
    }

    /** Why {@link #exec} cannot work on this host, for a test that skips itself there. It is empty if it can. */
    public static Optional<String> whyNoNativePrograms() {
        return NativeChild.whyUnsupported();
    }

    /** The way to any kind of process with more settings. */
    public ProcessSpec newProcess(String name) {
        return new ProcessSpec(processes, name);
    }

    /**
     * Installs an app whose classes are the test's, and whose processes are simulated.
     *
     * <pre>{@code
     * Context context = device.install(Path.of("src/main/AndroidManifest.xml")).context();
     * }</pre>
     */
    public InstalledApp install(Path manifest) {
        return newApp(manifest).install();
    }

    /** The way to an app with more settings, such as forked processes. */
    public AppSpec newApp(Path manifest) {
        return AppSpec.ofFile(apps, manifest);
    }

    /** As {@link #newApp(Path)}, with the text of a manifest. */
    public AppSpec newAppFromText(String manifest) {
        return AppSpec.ofText(apps, manifest);
    }

    /** The activity manager's delays, which a test can shorten. */
    public AppDelays appDelays() {
        return apps.delays();
    }

    /**
     * Checks that no process holds a reply that it has not recycled, and that no process which publishes a service
     * holds an object of a dead process. Garbage is collected first, so only what is still reachable counts.
     *
     * @throws AssertionError that names who holds what
     */
    public void assertNoLeaks() {
        leaks.assertNone();
    }

    /**
     * Runs {@code action}, and checks that it left behind no such leak, nor any new reference to a living object that
     * is not a published service: a listener that was not let go of, say.
     *
     * @throws AssertionError that names who holds what
     */
    public <E extends Exception> void assertNoLeaks(Action<E> action) throws E {
        Runnable check = leaks.fromNowOn();
        action.run();
        check.run();
    }

    /** What Kotlin chooses for {@code device.assertNoLeaks { }}. */
    public void assertNoLeaks(Block block) throws Exception {
        assertNoLeaks((Action<Exception>) block::run);
    }

    /** What {@code binder why} would print: the latest failed calls, and what is stuck now. The wording may change. */
    public String why() {
        return diagnostics.why();
    }

    /** The calls that have been made on the device, in every context. */
    public Calls calls() {
        return diagnostics.calls();
    }

    /**
     * Decodes calls by the interfaces in these {@code .aidl} files or folders, for stubs from another compiler and for
     * native programs. It needs {@code dev.binderemu:aidl} on the class path.
     *
     * @throws IllegalArgumentException if a file cannot be read or parsed, or if there is no interface in them
     */
    public void describe(Path... aidl) {
        SuppliedInterfaces.supply(backend, List.of(aidl));
    }

    /**
     * Puts a fault in force, until the result is closed.
     *
     * @throws IllegalArgumentException if it fills the buffer of a process that has not opened the context
     */
    public InjectedFault inject(Fault fault) {
        return diagnostics.inject(fault);
    }

    /** One of the first context's debugfs files, such as {@code state}, {@code stats} or {@code proc/1100}. */
    public String debugfs(String file) {
        return debugfs(processes.defaultContext(), file);
    }

    public String debugfs(String context, String file) {
        String text = backend.context(context).debugfs(file);
        if (text == null) {
            throw new IllegalArgumentException("The driver of " + context + " has no debugfs file '" + file + "'.");
        }
        return text;
    }

    /** Replaces a context's driver and service manager with new ones. Every proxy in that context dies. */
    public void restartDriver(String context) {
        backend.restart(context);
    }

    /** The device's folder. A program that has it as {@code BINDER_HOME} joins the device as a guest. */
    public Path home() {
        return backend.shareHome();
    }

    Apps apps() {
        return apps;
    }

    /** What helps to understand a test's failure. It may be empty. */
    String report() {
        return diagnostics.report() + processes.report();
    }

    /** The device as a run of {@link EveryFailure} needs it. */
    RunDevice forFailureRun() {
        return new RunDevice(
                backend::follow,
                pid -> pid == self().pid() || apps.isUsedByTheTest(pid),
                processes::hasStarted,
                this::report,
                this::assertNoLeaks);
    }

    DeviceDiagnostics diagnostics() {
        return diagnostics;
    }

    /**
     * Ends every process, stops the device and removes its folder.
     *
     * @throws AssertionError after that, if a fault or {@link #calls()} has named a service that was never published
     */
    @Override
    public void close() {
        try {
            diagnostics.assertServicesExisted();
        } finally {
            apps.close();
            processes.close();
            backend.close();
        }
    }

    /** Describes a device. Each start makes a new one. */
    public static final class Builder {
        private List<String> contexts = DefaultPorts.CONTEXTS;
        private boolean sharedMemory = true;
        private boolean appsMayRegister = true;
        private List<String> declared = List.of();
        private boolean strict = Boolean.TRUE.equals(EnvironmentSettings.ofJvm().strict());

        private Builder() {}

        /** The device's contexts. The first is the default one of its processes. */
        public Builder contexts(String... names) {
            contexts = List.of(names);
            return this;
        }

        /** Whether calls use shared memory where it works, as is the default, or always TCP. */
        public Builder sharedMemory(boolean whereItWorks) {
            sharedMemory = whereItWorks;
            return this;
        }

        /** Whether an app's uid may publish a service, as is the default. On Android it may not. */
        public Builder appsMayRegister(boolean allowed) {
            appsMayRegister = allowed;
            return this;
        }

        /** The names, as {@code package.IInterface/instance}, for which {@code ServiceManager.isDeclared} holds. */
        public Builder declared(String... names) {
            declared = List.of(names);
            return this;
        }

        /**
         * Whether its processes fail wherever they would on Android, or carry on and log a warning. The default is
         * this JVM's {@code binder.strict}. It leaves {@link #appsMayRegister} as it is.
         */
        public Builder strict(boolean failAsOnAndroid) {
            strict = failAsOnAndroid;
            return this;
        }

        public BinderDevice start() {
            ClassPathOrder.requireRuntimeFirst();
            return new BinderDevice(new DeviceSettings(contexts, sharedMemory, appsMayRegister, declared, strict));
        }
    }
}
