package dev.binderemu.inspector.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.driver.internal.boot.DriverServiceApplication;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.ServiceRecord.Kind;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.servicemanager.internal.ServiceManagerServer;
import dev.binderemu.servicemanager.internal.ServiceManagerSettings;
import dev.binderemu.support.internal.ServiceConfiguration;
import dev.binderemu.support.internal.ServiceLauncher;
import java.net.URI;
import java.nio.file.Path;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Import;

/** Real drivers with their HTTP ports, the inspector on a port of its own, and simulated processes. */
final class TestDevice implements AutoCloseable {
    final DeviceHome home;
    private final Deque<AutoCloseable> parts = new ConcurrentLinkedDeque<>();

    @SpringBootConfiguration(proxyBeanMethods = false)
    @Import({ServiceConfiguration.class, InspectorConfiguration.class})
    static class Host {}

    TestDevice(Path folder) {
        home = new DeviceHome(folder);
    }

    void addContext(String name) {
        start(DriverServiceApplication.LAUNCHER, Map.of("binder.context", name));
        parts.push(ServiceManagerServer.start(ServiceManagerSettings.of(name, home)));
    }

    /** A driver with no service manager, whose ports speak TLS. */
    void addSecuredDriver(String name) throws Exception {
        String store = home.path().resolve("device.p12").toString();
        ProcessBuilder keytool = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(), "-keystore", store);
        keytool.command().addAll(List.of("-genkeypair -keyalg EC -dname CN=device -storepass secret".split(" ")));
        assertThat(keytool.start().waitFor()).isZero();
        start(
                DriverServiceApplication.LAUNCHER,
                Map.of(
                        "binder.context", name,
                        "server.ssl.bundle", "device",
                        "spring.rsocket.server.ssl.bundle", "device",
                        "spring.ssl.bundle.jks.device.key.password", "secret",
                        "spring.ssl.bundle.jks.device.keystore.location", store,
                        "spring.ssl.bundle.jks.device.keystore.password", "secret"));
    }

    /** The page's address. */
    URI startInspector() {
        return startInspector(Map.of());
    }

    /** It behaves as if it listened on every address, though its socket is on loopback. */
    URI startExposedInspector() {
        return startInspector(Map.of("binder.address", "0.0.0.0", "server.address", "127.0.0.1"));
    }

    private URI startInspector(Map<String, Object> settings) {
        start(new ServiceLauncher(Host.class, Kind.ZYGOTE), settings);
        return Inspector.address(home.find(Kind.ZYGOTE, "").orElseThrow().http());
    }

    URI rootLink(URI page) {
        return Inspector.rootLink(page, home.ensureSecret());
    }

    private void start(ServiceLauncher launcher, Map<String, Object> own) {
        Map<String, Object> settings = new HashMap<>(own);
        settings.putAll(Map.of("binder.home", home.path().toString(), "binder.random-ports", true));
        ConfigurableApplicationContext service = launcher.start(settings);
        parts.push(service);
    }

    /** @param spawned how many threads its pool may have beyond the first */
    ProcessState process(String context, String name, int spawned) {
        int pid = home.nextPid();
        Identity identity = new Identity(pid, DeviceHome.freshUid(pid), Identity.APP);
        ProcessState process = ProcessState.builder()
                .home(home.path())
                .credential(home.ensureSecret().issue(identity).token())
                .defaultContext(context)
                .name(name)
                .maxThreads(spawned)
                .build();
        parts.push(process);
        return process;
    }

    @Override
    public void close() throws Exception {
        while (!parts.isEmpty()) {
            parts.pop().close();
        }
    }
}
