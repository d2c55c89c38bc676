package dev.binderemu.servicemanager.internal.boot;

import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.servicemanager.internal.ServiceManagerServer;
import dev.binderemu.servicemanager.internal.ServiceManagerSettings;
import dev.binderemu.support.internal.ServiceConfiguration;
import dev.binderemu.support.internal.ServiceLauncher;
import dev.binderemu.support.internal.ServiceProperties;
import java.time.Duration;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.ReactiveHealthIndicator;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;
import reactor.core.publisher.Mono;

/** One context's service manager. It starts with or without its driver, and is healthy while it is the manager. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableConfigurationProperties(ServiceManagerProperties.class)
@Import(ServiceConfiguration.class)
public class ServiceManagerApplication {
    public static final ServiceLauncher LAUNCHER =
            new ServiceLauncher(ServiceManagerApplication.class, ServiceRecord.Kind.SERVICEMANAGER);

    public static void main(String[] args) {
        LAUNCHER.main(args);
    }

    @Bean
    ServiceManagerServer serviceManagerServer(
            ServiceProperties service,
            ServiceManagerProperties manager,
            DeviceHome home,
            SslBundles bundles,
            Environment environment) {
        String driver = manager.driver();
        String bundle = manager.sslBundle();
        return ServiceManagerServer.start(new ServiceManagerSettings(
                service.context(),
                home,
                driver == null ? null : Endpoint.parse(driver),
                bundle == null ? null : bundles.getBundle(bundle).createSslContext(),
                environment.getProperty("binder.silence-timeout", Duration.class),
                manager.appsMayRegister(),
                manager.declared(),
                ServiceManagerSettings.ANDROID_CLIENT_CHECK_INTERVAL));
    }

    @Bean
    ReactiveHealthIndicator serviceManagerHealthIndicator(ServiceManagerServer server) {
        return () -> Mono.fromSupplier(() -> server.isServing()
                ? Health.up().withDetail("pid", server.pid()).build()
                : Health.down().withDetail("problem", server.problem()).build());
    }
}
