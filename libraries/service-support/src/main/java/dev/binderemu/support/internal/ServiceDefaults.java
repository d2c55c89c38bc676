package dev.binderemu.support.internal;

import dev.binderemu.driverclient.internal.home.DefaultPorts;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.driverclient.internal.home.ServiceRecord.Kind;
import java.util.Map;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** Gives a service its ports, which depend on its context, and binds them to loopback. Any setting overrides them. */
record ServiceDefaults(Kind kind) implements ApplicationListener<ApplicationEnvironmentPreparedEvent> {

    @Override
    public void onApplicationEvent(ApplicationEnvironmentPreparedEvent event) {
        ConfigurableEnvironment environment = event.getEnvironment();
        String context = environment.getProperty("binder.context", "binder");
        String address = environment.getProperty("binder.address", Endpoint.LOOPBACK);
        boolean random = environment.getProperty("binder.random-ports", Boolean.class, false);
        Map<String, Object> defaults = Map.of(
                "server.address",
                address,
                "server.port",
                random ? 0 : httpPort(context),
                "spring.rsocket.server.address",
                address,
                "spring.rsocket.server.port",
                random ? 0 : rsocketPort(context));
        environment.getPropertySources().addLast(new MapPropertySource("binderPorts", defaults));
    }

    private int httpPort(String context) {
        return switch (kind) {
            case DRIVER -> DefaultPorts.driverHttp(context);
            case SERVICEMANAGER -> DefaultPorts.serviceManagerHttp(context);
            case ZYGOTE -> DefaultPorts.ZYGOTE_HTTP;
            case ACTIVITY -> DefaultPorts.ACTIVITY_HTTP;
        };
    }

    private int rsocketPort(String context) {
        return kind == Kind.ZYGOTE ? DefaultPorts.ZYGOTE_RSOCKET : DefaultPorts.driverRSocket(context);
    }
}
