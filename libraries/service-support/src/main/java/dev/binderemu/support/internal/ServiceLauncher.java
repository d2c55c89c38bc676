package dev.binderemu.support.internal;

import dev.binderemu.driverclient.internal.home.ServiceRecord.Kind;
import java.util.Locale;
import java.util.Map;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;

/** Starts one kind of service, alone or beside others in the same JVM. */
public record ServiceLauncher(Class<?> application, Kind kind) {
    private static final Map<String, Object> DEFAULTS = Map.of(
            // A service may share its class path or its folder with a user's application.properties.
            "spring.config.name", "binder-service",
            "server.shutdown", "immediate",
            "management.endpoints.web.exposure.include", "health,prometheus",
            // The launcher reports a failure itself, in one line.
            "logging.level.org.springframework.boot.SpringApplication", "off",
            "logging.level.org.springframework.boot.diagnostics", "off",
            "logging.level.org.springframework.boot.web.server.reactive.context", "error");

    /** Runs the service as this JVM's one job, and exits with 1 if it cannot start. */
    public void main(String[] args) {
        try {
            run(create(), args);
        } catch (ServiceStartException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
    }

    /**
     * Starts the service inside a JVM that someone else owns, who also closes it.
     *
     * @throws ServiceStartException if it cannot
     */
    public ConfigurableApplicationContext start(Map<String, Object> settings) {
        SpringApplication spring = create();
        StandardEnvironment environment = new StandardEnvironment();
        environment.getPropertySources().addFirst(new MapPropertySource("launcher", settings));
        spring.setEnvironment(environment);
        spring.setRegisterShutdownHook(false);
        spring.setLogStartupInfo(false);
        return run(spring);
    }

    private SpringApplication create() {
        SpringApplication spring = new SpringApplication(application);
        spring.setWebApplicationType(WebApplicationType.REACTIVE);
        spring.setBannerMode(Banner.Mode.OFF);
        spring.setDefaultProperties(DEFAULTS);
        spring.addListeners(new ServiceDefaults(kind));
        spring.addInitializers(context -> context.getBeanFactory().registerSingleton("serviceKind", kind));
        return spring;
    }

    private ConfigurableApplicationContext run(SpringApplication spring, String... args) {
        try {
            return spring.run(args);
        } catch (RuntimeException e) {
            throw new ServiceStartException(kind.name().toLowerCase(Locale.ROOT), e);
        }
    }
}
