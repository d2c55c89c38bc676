package dev.binderemu.zygote.internal.boot;

import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.support.internal.ServiceConfiguration;
import dev.binderemu.support.internal.ServiceLauncher;
import dev.binderemu.support.internal.SslBundleReader;
import dev.binderemu.zygote.internal.ForkedApp;
import dev.binderemu.zygote.internal.WarmUpDevice;
import dev.binderemu.zygote.internal.Zygote;
import java.net.InetSocketAddress;
import java.util.Objects;
import java.util.Optional;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.rsocket.autoconfigure.RSocketMessagingAutoConfiguration;
import org.springframework.boot.rsocket.autoconfigure.RSocketProperties;
import org.springframework.boot.rsocket.autoconfigure.RSocketServerAutoConfiguration;
import org.springframework.boot.rsocket.autoconfigure.RSocketStrategiesAutoConfiguration;
import org.springframework.boot.rsocket.messaging.RSocketStrategiesCustomizer;
import org.springframework.boot.rsocket.server.RSocketServerFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.http.codec.json.JacksonJsonDecoder;
import org.springframework.http.codec.json.JacksonJsonEncoder;
import tools.jackson.databind.json.JsonMapper;

/** The device's zygote. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableConfigurationProperties(ZygoteProperties.class)
@ImportAutoConfiguration({
    RSocketStrategiesAutoConfiguration.class,
    RSocketMessagingAutoConfiguration.class,
    RSocketServerAutoConfiguration.class
})
@Import({ServiceConfiguration.class, ZygoteController.class})
public class ZygoteServiceApplication {
    public static final ServiceLauncher LAUNCHER =
            new ServiceLauncher(ZygoteServiceApplication.class, ServiceRecord.Kind.ZYGOTE);

    public static void main(String[] args) {
        LAUNCHER.main(args);
    }

    @Bean
    Zygote zygote(ZygoteProperties properties, DeviceHome home, Optional<WarmUpDevice> warmUpDevice) {
        Zygote zygote = Zygote.start(properties.toSettings(home), warmUpDevice.orElse(WarmUpDevice.NONE));
        if (properties.fillPool()) {
            zygote.fillPool();
        }
        return zygote;
    }

    @Bean
    RSocketServerFactory rsocketServerFactory(
            RSocketProperties rsocket, ZygoteProperties properties, DeviceSecret secret, ApplicationContext service) {
        RSocketProperties.Server port = rsocket.getServer();
        InetSocketAddress address = new InetSocketAddress(port.getAddress(), Objects.requireNonNull(port.getPort()));
        return new GuardedServerFactory(address, SslBundleReader.rsocketTls(service), properties.rootOnly(secret));
    }

    @Bean
    RSocketStrategiesCustomizer json() {
        return strategies -> strategies
                .decoder(new JacksonJsonDecoder(JsonMapper.shared()))
                .encoder(new JacksonJsonEncoder(JsonMapper.shared()));
    }

    @Bean
    RouteWarmer routeWarmer(DeviceSecret secret, ApplicationContext service) {
        return new RouteWarmer(secret, SslBundleReader.ofRSocket(service));
    }

    @Bean
    HealthIndicator zygoteHealthIndicator(Zygote zygote) {
        return () -> Health.up()
                .withDetail(
                        "apps",
                        zygote.apps().stream().filter(ForkedApp::isAlive).count())
                .withDetail("spares", zygote.spareCount())
                .build();
    }
}
