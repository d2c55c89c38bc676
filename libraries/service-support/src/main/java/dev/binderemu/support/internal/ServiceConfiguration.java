package dev.binderemu.support.internal;

import static java.util.Objects.requireNonNullElse;

import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import java.nio.file.Path;
import java.time.Duration;
import org.springframework.boot.actuate.autoconfigure.endpoint.EndpointAutoConfiguration;
import org.springframework.boot.actuate.autoconfigure.endpoint.web.WebEndpointAutoConfiguration;
import org.springframework.boot.actuate.autoconfigure.web.server.ManagementContextAutoConfiguration;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.health.autoconfigure.actuate.endpoint.HealthEndpointAutoConfiguration;
import org.springframework.boot.health.autoconfigure.registry.HealthContributorRegistryAutoConfiguration;
import org.springframework.boot.reactor.netty.NettyServerCustomizer;
import org.springframework.boot.reactor.netty.autoconfigure.NettyReactiveWebServerAutoConfiguration;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.boot.webflux.autoconfigure.HttpHandlerAutoConfiguration;
import org.springframework.boot.webflux.autoconfigure.WebFluxAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.client.ReactorResourceFactory;

/**
 * HTTP, Actuator health and the device's folder. The auto-configurations are named one by one, since eight services
 * start together and share a class path with each other's dependencies.
 */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(ServiceProperties.class)
@ImportAutoConfiguration({
    SslAutoConfiguration.class,
    NettyReactiveWebServerAutoConfiguration.class,
    WebFluxAutoConfiguration.class,
    HttpHandlerAutoConfiguration.class,
    EndpointAutoConfiguration.class,
    WebEndpointAutoConfiguration.class,
    ManagementContextAutoConfiguration.class,
    HealthContributorRegistryAutoConfiguration.class,
    HealthEndpointAutoConfiguration.class
})
public class ServiceConfiguration {
    private static final int MAX_HTTP_CONNECTIONS = 1024;
    private static final Duration HTTP_IDLE = Duration.ofSeconds(60);

    @Bean
    DeviceHome deviceHome(ServiceProperties service) {
        String home = service.home();
        return home == null || home.isBlank() ? DeviceHome.locate() : new DeviceHome(Path.of(home));
    }

    @Bean
    DeviceSecret deviceSecret(DeviceHome home) {
        return home.ensureSecret();
    }

    @Bean
    HttpGuard httpGuard(ServiceProperties service, ServerProperties server, DeviceSecret secret) {
        return new HttpGuard(service, requireNonNullElse(server.getAddress(), service.address()), secret);
    }

    @Bean
    NettyServerCustomizer httpLimits() {
        return new HttpLimits(MAX_HTTP_CONNECTIONS, HTTP_IDLE);
    }

    @Bean
    HomeRegistration homeRegistration(ServiceRecord.Kind kind, ServiceProperties service, DeviceHome home) {
        return new HomeRegistration(kind, service, home);
    }

    /** Boot's own would dispose Reactor's global event loops with this service, under all the others in the JVM. */
    @Bean
    ReactorResourceFactory reactorResourceFactory() {
        return new ReactorResourceFactory() {
            @Override
            public void stop() {}
        };
    }
}
