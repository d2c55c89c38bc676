package dev.binderemu.testkit;

import com.github.dockerjava.api.command.InspectContainerResponse;
import dev.binderemu.testkit.internal.CallLog;
import dev.binderemu.testkit.internal.RootActions;
import dev.binderemu.testkit.internal.docker.ContainerBackend;
import dev.binderemu.testkit.internal.docker.DefaultImage;
import dev.binderemu.testkit.internal.docker.DeviceReadiness;
import dev.binderemu.testkit.internal.docker.LocalImagePullPolicy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.utility.DockerImageName;

/**
 * A whole device in one container: three drivers, their service managers and a zygote. It has started when each of
 * them has answered this JVM. It lets no guests in, since Docker publishes its ports on every interface.
 *
 * <p>With Spring Boot's {@code @ServiceConnection}, the application joins it.
 */
public class BinderContainer extends GenericContainer<BinderContainer> {
    private static final String ALLOWED_HOSTS = "BINDER_ALLOWEDHOSTS";

    private volatile @Nullable Running running;

    private record Running(ContainerBackend backend, Processes processes, Apps apps, DeviceDiagnostics diagnostics) {}

    /** Uses the image that the project's compose file builds. */
    public BinderContainer() {
        this(DefaultImage.name());
    }

    public BinderContainer(String image) {
        this(DockerImageName.parse(image));
    }

    public BinderContainer(DockerImageName image) {
        super(image);
        withCommand("binder", "up");
        withEnv("BINDER_ADDRESS", "0.0.0.0");
        withEnv("BINDER_DRIVER_HISTORY", String.valueOf(CallLog.CAPACITY));
        withEnv("BINDER_DRIVER_SHARESTACKS", "true");
        withExposedPorts(ContainerBackend.ports());
        withImagePullPolicy(new LocalImagePullPolicy());
        waitingFor(new DeviceReadiness().withStartupTimeout(Duration.ofMinutes(3)));
    }

    /** The drivers' HTTP ports answer only to names that they know, and Docker may run on another host. */
    @Override
    public void start() {
        if (!getEnvMap().containsKey(ALLOWED_HOSTS)) {
            withEnv(ALLOWED_HOSTS, getHost());
        }
        super.start();
    }

    /** @throws AssertionError after it has stopped, if a fault or {@link #calls()} named a service that was never published */
    @Override
    public void stop() {
        Running ending = running;
        try {
            if (ending != null && isRunning()) {
                ending.diagnostics().assertServicesExisted();
            }
        } finally {
            super.stop();
        }
    }

    @Override
    protected void containerIsStarted(InspectContainerResponse info) {
        ContainerBackend backend = new ContainerBackend(this);
        Processes processes = new Processes(backend, new RootActions(backend));
        Apps apps = new Apps(backend, processes);
        running = new Running(backend, processes, apps, new DeviceDiagnostics(backend, apps));
    }

    @Override
    protected void containerIsStopping(InspectContainerResponse info) {
        Running ending = running;
        running = null;
        if (ending != null) {
            ending.apps().close();
            ending.processes().close();
        }
    }

    /** Starts a process of the device inside this JVM. */
    public SimulatedProcess process(String name) {
        return newProcess(name).simulate();
    }

    public SimulatedProcess process(String name, int uid) {
        return newProcess(name).uid(uid).simulate();
    }

    /** Copies the test's class path into the container, and starts a JVM there. */
    public ForkedProcess fork(Class<?> mainClass, String... arguments) {
        return newProcess(mainClass.getSimpleName()).fork(mainClass, arguments);
    }

    /** The way to either kind of process with more settings. */
    public ProcessSpec newProcess(String name) {
        return new ProcessSpec(running().processes(), name);
    }

    /** As {@link BinderDevice#install}. */
    public InstalledApp install(Path manifest) {
        return newApp(manifest).install();
    }

    /** The way to an app with more settings. Its forked processes run in the container. */
    public AppSpec newApp(Path manifest) {
        return AppSpec.ofFile(running().apps(), manifest);
    }

    /** As {@link #newApp(Path)}, with the text of a manifest. */
    public AppSpec newAppFromText(String manifest) {
        return AppSpec.ofText(running().apps(), manifest);
    }

    /** As {@link BinderDevice#appDelays}. */
    public AppDelays appDelays() {
        return running().apps().delays();
    }

    /** As {@link BinderDevice#why}. */
    public String why() {
        return running().diagnostics().why();
    }

    /** As {@link BinderDevice#calls}. */
    public Calls calls() {
        return running().diagnostics().calls();
    }

    /** As {@link BinderDevice#inject}. */
    public InjectedFault inject(Fault fault) {
        return running().diagnostics().inject(fault);
    }

    /** Where this host reaches each context's driver, as {@code HOST:PORT}. */
    public Map<String, String> getEndpoints() {
        return running().backend().endpoints();
    }

    /** A token with a new pid and an app's uid, with which one program can join the device. */
    public String newCredential() {
        return running().backend().newCredential();
    }

    private Running running() {
        Running now = running;
        if (now == null) {
            throw new IllegalStateException("The container is not running. Start it first.");
        }
        return now;
    }
}
