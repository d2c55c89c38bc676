package dev.binderemu.starter;

import static org.awaitility.Awaitility.await;

import dev.binderemu.driver.internal.server.DriverServer;
import dev.binderemu.driver.internal.server.DriverSettings;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.servicemanager.internal.ServiceManagerServer;
import dev.binderemu.servicemanager.internal.ServiceManagerSettings;
import dev.binderemu.starter.internal.boot.BinderAutoConfiguration;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.awaitility.core.ConditionFactory;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** Real drivers and service managers in a folder of their own, and the applications that a test starts on them. */
final class TestDevice implements AutoCloseable {
    private final DeviceHome home;
    private final Map<String, DriverServer> drivers = new HashMap<>();
    private final Map<String, ServiceManagerServer> managers = new HashMap<>();
    private final List<ConfigurableApplicationContext> applications = new CopyOnWriteArrayList<>();

    TestDevice(Path folder) {
        home = new DeviceHome(folder);
    }

    static ConditionFactory eventually() {
        return await().pollInterval(Duration.ofMillis(10)).atMost(Duration.ofSeconds(60));
    }

    TestDevice start(String context) {
        drivers.put(context, DriverServer.start(DriverSettings.of(context, home)));
        startManager(context);
        return this;
    }

    void startManager(String context) {
        managers.put(context, ServiceManagerServer.start(ServiceManagerSettings.of(context, home)));
    }

    void stopManager(String context) {
        managers.remove(context).close();
    }

    void stop(String context) {
        drivers.remove(context).close();
        stopManager(context);
    }

    String endpoint(String context) {
        return drivers.get(context).endpoint().toString();
    }

    /** The property that runs an application as a uid. */
    String asUid(int uid) {
        return "binder.credential="
                + home.ensureSecret()
                        .issue(new Identity(home.nextPid(), uid, "app"))
                        .token();
    }

    ProcessState newProcess() {
        return ProcessState.builder().home(home.path()).build();
    }

    SpringApplicationBuilder application(Class<?>... sources) {
        return new SpringApplicationBuilder(sources)
                .sources(Starter.class)
                .web(WebApplicationType.NONE)
                .registerShutdownHook(false)
                .properties("spring.main.banner-mode=off", "binder.home=" + home.path())
                .properties("binder.lookup-wait=60s", "binder.startup-wait=60s");
    }

    ConfigurableApplicationContext run(Class<?> source, String... properties) {
        return run(application(source).properties(properties));
    }

    ConfigurableApplicationContext run(SpringApplicationBuilder builder) {
        ConfigurableApplicationContext application = builder.run();
        applications.add(application);
        return application;
    }

    @Override
    public void close() {
        applications.forEach(ConfigurableApplicationContext::close);
        List.copyOf(drivers.keySet()).forEach(this::stop);
    }

    @ImportAutoConfiguration({BinderAutoConfiguration.class, SslAutoConfiguration.class})
    static class Starter {}

    static class Nothing {}
}
