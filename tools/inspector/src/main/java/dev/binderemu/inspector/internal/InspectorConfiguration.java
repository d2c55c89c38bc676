package dev.binderemu.inspector.internal;

import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.support.internal.HttpGuard;
import java.time.InstantSource;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.server.WebHandler;

/** Puts the device's inspector on a service's HTTP port. None of it is loaded until a browser asks. */
@Configuration(proxyBeanMethods = false)
public class InspectorConfiguration {

    InspectorConfiguration(HttpGuard guard, DeviceHome home, DeviceSecret secret) {
        SingletonSupplier<WebHandler> inspector = SingletonSupplier.of(() -> {
            AccessFilter accessFilter =
                    new AccessFilter(new BrowserTokens(secret, InstantSource.system()), guard.isLoopbackOnly());
            return Inspector.handler(
                    accessFilter, new DeviceRoutes(new DriverHttpClient(home, secret), accessFilter).routes());
        });
        guard.mount(Inspector.PATH, exchange -> inspector.obtain().handle(exchange));
    }
}
