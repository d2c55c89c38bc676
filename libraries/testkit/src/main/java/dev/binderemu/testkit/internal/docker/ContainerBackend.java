package dev.binderemu.testkit.internal.docker;

import dev.binderemu.driverclient.internal.home.DefaultPorts;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.testkit.internal.DeviceBackend;
import dev.binderemu.testkit.internal.ZygoteChild;
import dev.binderemu.zygote.internal.ForkRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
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
                        DefaultPorts.CONTEXTS.stream().map(DefaultPorts::driverRSocket),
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

    RemoteZygote zygote() {
        return zygote;
    }
}
