package dev.binderemu.testkit.internal.docker;

import android.os.Process;
import dev.binderemu.activity.internal.ActivityManagerServer;
import dev.binderemu.activity.internal.process.ProcessLauncher;
import dev.binderemu.activity.internal.state.ActivityDelays;
import dev.binderemu.driverclient.internal.home.DefaultPorts;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.framework.internal.IActivityManager;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.testkit.internal.ContextInsight;
import dev.binderemu.testkit.internal.DeviceBackend;
import dev.binderemu.testkit.internal.Wait;
import dev.binderemu.testkit.internal.ZygoteChild;
import dev.binderemu.zygote.internal.ForkRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.testcontainers.containers.ContainerState;

/** The services in a running container, reached through its mapped ports and with the secret that it made. */
public final class ContainerBackend implements DeviceBackend {
    private static final String SECRET_FILE = "/var/lib/binder/secret";

    /** The container's counter of pids is out of reach, so this side counts apart, far above it. */
    private static final int FIRST_PID = 1_000_000_000;

    private static final int PID_STEP = 100;

    /** The container's own apps begin after these. */
    private static final int FIRST_UID = 12_000;

    private static final int UID_COUNT = 3_000;

    /** The container's own activity manager has the usual pid. */
    private static final Identity ACTIVITY_MANAGER =
            new Identity(ActivityManagerServer.PID + 1, Process.SYSTEM_UID, Identity.SYSTEM_SERVER);

    private final ContainerState container;
    private final DeviceSecret secret;
    private final RemoteZygote zygote;
    private final CopiedClassPath copies;
    private final AtomicInteger serial = new AtomicInteger();

    public ContainerBackend(ContainerState container) {
        this.container = container;
        this.secret = new DeviceSecret(container.copyFileFromContainer(
                SECRET_FILE, bytes -> new String(bytes.readAllBytes(), StandardCharsets.UTF_8)));
        this.zygote = new RemoteZygote(mapped(DefaultPorts.ZYGOTE_RSOCKET), secret);
        this.copies = new CopiedClassPath(container);
    }

    public static Integer[] ports() {
        return Stream.concat(
                        DefaultPorts.CONTEXTS.stream()
                                .flatMap(context -> Stream.of(
                                        DefaultPorts.driverRSocket(context), DefaultPorts.driverHttp(context))),
                        Stream.of(DefaultPorts.ZYGOTE_RSOCKET))
                .toArray(Integer[]::new);
    }

    private Endpoint mapped(int port) {
        return new Endpoint(container.getHost(), container.getMappedPort(port));
    }

    public Map<String, String> endpoints() {
        return contexts().stream()
                .collect(Collectors.toUnmodifiableMap(
                        context -> context,
                        context -> mapped(DefaultPorts.driverRSocket(context)).toString()));
    }

    @Override
    public List<String> contexts() {
        return DefaultPorts.CONTEXTS;
    }

    @Override
    public List<String> runningContexts() {
        return contexts();
    }

    @Override
    public Identity freshApp() {
        int number = serial.getAndIncrement();
        return new Identity(FIRST_PID + PID_STEP * number, FIRST_UID + number % UID_COUNT, Identity.APP);
    }

    public String newCredential() {
        return secret.issue(freshApp()).token();
    }

    @Override
    public ProcessState connect(ProcessState.Builder builder, Identity identity) {
        endpoints().forEach(builder::endpoint);
        return builder.credential(secret.issue(identity).token()).build();
    }

    @Override
    public ZygoteChild fork(ForkRequest request, List<Path> classPath) {
        return zygote.fork(request.classPath(copies.of(classPath)));
    }

    @Override
    public ContextInsight insight(String context) {
        return new RemoteInsight(mapped(DefaultPorts.driverHttp(requireContext(context))), secret);
    }

    /** It takes the name of the container's own manager, which must therefore have published itself before. */
    @Override
    public ActivityManagerServer startActivityManager(ProcessLauncher launcher, Supplier<ActivityDelays> delays) {
        Wait.forValue(
                () -> publishedNames(contexts().get(0)).contains(IActivityManager.NAME) ? this : null,
                () -> "The container's activity manager did not start");
        return ActivityManagerServer.start(
                () -> connect(ProcessState.builder().name("system_server"), ACTIVITY_MANAGER),
                () -> freshApp().uid(),
                () -> false,
                launcher,
                delays);
    }

    @Override
    public int activityManagerPid() {
        return ACTIVITY_MANAGER.pid();
    }

    RemoteZygote zygote() {
        return zygote;
    }
}
