package dev.binderemu.activity.internal.boot;

import dev.binderemu.activity.internal.ActivityManagerServer;
import dev.binderemu.activity.internal.process.ZygoteLauncher;
import dev.binderemu.activity.internal.state.ActivityDelays;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.support.internal.ServiceConfiguration;
import dev.binderemu.support.internal.ServiceLauncher;
import dev.binderemu.support.internal.ServiceProperties;
import java.time.Duration;
import java.util.function.UnaryOperator;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.ReactiveHealthIndicator;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;
import reactor.core.publisher.Mono;

/** The device's activity manager. It starts with or without its driver, and is healthy while it is published. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableConfigurationProperties(ActivityProperties.class)
@Import({ServiceConfiguration.class, AppsController.class})
public class ActivityServiceApplication {
    public static final ServiceLauncher LAUNCHER =
            new ServiceLauncher(ActivityServiceApplication.class, ServiceRecord.Kind.ACTIVITY);

    public static void main(String[] args) {
        LAUNCHER.main(args);
    }

    @Bean
    ActivityManagerServer activityManagerServer(
            ServiceProperties service,
            ActivityProperties activity,
            DeviceHome home,
            SslBundles bundles,
            Environment environment,
            ObjectProvider<ActivityManagerServer> self) {
        String bundle = activity.sslBundle();
        Duration silenceTimeout = environment.getProperty("binder.silence-timeout", Duration.class);
        UnaryOperator<ProcessState.Builder> connection = builder -> {
            // Otherwise each device would begin its history with failed calls to handle 0.
            if (home.find(ServiceRecord.Kind.SERVICEMANAGER, service.context()).isEmpty()) {
                throw new IllegalStateException("The context " + service.context() + " has no service manager yet.");
            }
            if (bundle != null) {
                builder.sslContext(bundles.getBundle(bundle).createSslContext());
            }
            if (silenceTimeout != null) {
                builder.silenceTimeout(silenceTimeout);
            }
            return builder.defaultContext(service.context());
        };
        ActivityDelays delays = activity.delays();
        ZygoteLauncher zygote = new ZygoteLauncher(
                home, service.context(), () -> self.getObject().isServing());
        return ActivityManagerServer.start(home, connection, zygote, () -> delays);
    }

    @Bean
    ReactiveHealthIndicator activityHealthIndicator(ActivityManagerServer server) {
        return () -> Mono.fromSupplier(() -> server.isServing()
                ? Health.up()
                        .withDetail(
                                "packages", server.apps().snapshot().packages().size())
                        .build()
                : Health.down().withDetail("problem", server.problem()).build());
    }
}
