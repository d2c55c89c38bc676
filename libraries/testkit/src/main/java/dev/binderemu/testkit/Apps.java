package dev.binderemu.testkit;

import dev.binderemu.activity.internal.ActivityManagerServer;
import dev.binderemu.activity.internal.AppSupervisor;
import dev.binderemu.activity.internal.pm.InstallRequest;
import dev.binderemu.activity.internal.pm.InstalledPackage;
import dev.binderemu.activity.internal.process.ProcessLauncher;
import dev.binderemu.activity.internal.process.ProcessStart;
import dev.binderemu.activity.internal.process.ZygoteLauncher;
import dev.binderemu.activity.internal.report.AppFindings;
import dev.binderemu.driver.internal.insight.why.WhyReport;
import dev.binderemu.framework.internal.IActivityManager;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.runtime.internal.process.ClassPathOrder;
import dev.binderemu.testkit.internal.DeviceBackend;
import dev.binderemu.testkit.internal.TestClassPath;
import dev.binderemu.testkit.internal.ZygoteChild;
import dev.binderemu.zygote.internal.ForkRequest;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The apps that a test has installed on one device, and the activity manager, which starts with the first of them. */
final class Apps implements ProcessLauncher {
    private final DeviceBackend backend;
    private final Processes processes;
    private final AppDelays delays = new AppDelays();
    private final Map<String, InstalledApp> installed = new ConcurrentHashMap<>();
    private final Set<String> serviceClasses = ConcurrentHashMap.newKeySet();
    private volatile @Nullable ActivityManagerServer server;

    Apps(DeviceBackend backend, Processes processes) {
        this.backend = backend;
        this.processes = processes;
    }

    AppDelays delays() {
        return delays;
    }

    synchronized AppSupervisor supervisor() {
        ActivityManagerServer running = server;
        if (running == null) {
            ClassPathOrder.requireFirst("framework", IActivityManager.class, "android.content.Intent");
            running = backend.startActivityManager(this, delays::current);
            server = running;
        }
        running.join();
        return running.apps();
    }

    InstalledApp install(InstallRequest request, boolean forked, List<String> jvmOptions) {
        InstalledPackage added = supervisor().install(request);
        InstalledApp app = new InstalledApp(this, added.name(), added.uid(), forked, jvmOptions);
        added.services().forEach(service -> serviceClasses.add(service.name));
        installed.put(added.name(), app);
        return app;
    }

    /** Whether it is a main process whose context the test has taken. */
    boolean isUsedByTheTest(int pid) {
        return installed.values().stream().anyMatch(app -> app.hasGivenContextOf(pid));
    }

    /** The names of the services of every app that the test has installed. */
    Set<String> serviceClasses() {
        return serviceClasses;
    }

    /** Whether the manager counts on such a process. It may be one that is starting, or whose death is on its way. */
    boolean knows(String processName, int uid) {
        return supervisor().snapshot().processes().stream()
                .anyMatch(process -> process.uid() == uid && process.name().equals(processName));
    }

    /** An app that a tool installed from outside has classes of its own, and is forked. */
    @Override
    public Launched launch(ProcessStart start) {
        InstalledApp app = installed.get(start.packageName());
        if (app != null && start.classPath().isEmpty()) {
            return new LaunchedProcess(app.launch(start));
        }
        List<Path> classPath = Stream.of(start.classPath().split(File.pathSeparator))
                .map(Path::of)
                .toList();
        return new LaunchedProcess(processes.fork(request(start), classPath, processes.defaultContext()));
    }

    @Override
    public List<DeviceApp> appsOf(int uid) {
        return processes.appsOf(uid);
    }

    private record LaunchedProcess(DeviceProcess process) implements Launched {
        @Override
        public int pid() {
            return process.pid();
        }

        @Override
        public boolean isAlive() {
            return process.isAlive();
        }

        @Override
        public void kill() {
            if (process.isAlive()) {
                process.kill();
            }
        }
    }

    SimulatedProcess simulate(ProcessStart start) {
        ProcessState.Builder builder = ProcessState.builder()
                .name(start.processName())
                .defaultContext(processes.defaultContext())
                .strict(true);
        return processes.simulate(builder, start.uid());
    }

    ForkedProcess fork(ProcessStart start, ClassLoader loader, List<String> jvmOptions) {
        ForkRequest request = request(start);
        jvmOptions.forEach(request::jvmOption);
        return processes.fork(request, TestClassPath.of(loader), processes.defaultContext());
    }

    ForkedProcess adopt(ProcessStart start, Function<Identity, ZygoteChild> launcher) {
        Identity identity = new Identity(backend.freshApp().pid(), start.uid(), Identity.APP);
        return processes.add(launcher.apply(identity), processes.defaultContext());
    }

    private ForkRequest request(ProcessStart start) {
        return ZygoteLauncher.requestFor(start, processes.defaultContext());
    }

    /** What {@code why} has to say about apps, which may be nothing. */
    String findings() {
        ActivityManagerServer running = server;
        return running == null
                ? ""
                : String.join("\n", AppFindings.of(running.apps().snapshot(), WhyReport.USUAL_FAILURES));
    }

    void close() {
        ActivityManagerServer running = server;
        if (running != null) {
            running.close();
        }
    }
}
