package dev.binderemu.driver.internal.boot;

import static java.util.Objects.requireNonNullElse;

import dev.binderemu.driver.internal.core.limit.Limits;
import dev.binderemu.driver.internal.server.DriverServer;
import dev.binderemu.driver.internal.server.DriverSettings;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.support.internal.RSocketEndpoint;
import dev.binderemu.support.internal.ServiceConfiguration;
import dev.binderemu.support.internal.ServiceLauncher;
import dev.binderemu.support.internal.ServiceProperties;
import dev.binderemu.support.internal.SslBundleReader;
import java.net.InetSocketAddress;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.ReactiveHealthIndicator;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import reactor.core.publisher.Mono;

/** One context's driver. It takes its port and its SSL bundle from Boot's {@code spring.rsocket.server} settings. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableConfigurationProperties(DriverProperties.class)
@Import({
    ServiceConfiguration.class,
    ResponseLimits.class,
    DriverController.class,
    InsightController.class,
    SignatureController.class,
    FaultController.class
})
public class DriverServiceApplication {
    public static final ServiceLauncher LAUNCHER =
            new ServiceLauncher(DriverServiceApplication.class, ServiceRecord.Kind.DRIVER);

    public static void main(String[] args) {
        LAUNCHER.main(args);
    }

    @Bean
    DriverServer driverServer(
            ServiceProperties service, DriverProperties driver, DeviceHome home, ApplicationContext spring) {
        int port = spring.getEnvironment().getRequiredProperty("spring.rsocket.server.port", Integer.class);
        DriverServer server = DriverServer.start(new DriverSettings(
                service.context(),
                home,
                new InetSocketAddress(service.address(), port),
                service.host(),
                requireNonNullElse(driver.guests(), service.address().isLoopbackAddress()),
                driver.sharedMemoryParent(),
                SslBundleReader.rsocketTls(spring),
                Limits.DEFAULT.with(driver.limits()),
                driver.history()));
        server.host().insight().shareStacks(driver.shareStacks());
        return server;
    }

    @Bean
    RSocketEndpoint rsocketEndpoint(DriverServer server) {
        return () -> server.endpoint().port();
    }

    /** Takes the driver's lock, so a driver that is stuck does not pass for healthy. */
    @Bean
    ReactiveHealthIndicator driverHealthIndicator(DriverServer server) {
        return () -> Mono.fromSupplier(() -> Health.up()
                .withDetail("connections", server.host().connectionCount())
                .build());
    }
}
