package dev.binderemu.support.internal;

import dev.binderemu.driverclient.internal.home.CertificatePin;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.driverclient.internal.home.ServiceRecord.Kind;
import java.net.URI;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.core.env.Environment;

/** Keeps the service's record in the device's folder from when it is ready until it stops. */
final class HomeRegistration implements ApplicationListener<ApplicationReadyEvent>, AutoCloseable {
    private final Kind kind;
    private final String context;
    private final String host;
    private final DeviceHome home;
    private volatile boolean published;

    HomeRegistration(Kind kind, ServiceProperties service, DeviceHome home) {
        this.kind = kind;
        this.context = kind.servesOneContext() ? service.context() : "";
        this.host = service.host();
        this.home = home;
    }

    @Override
    public void onApplicationEvent(ApplicationReadyEvent event) {
        ApplicationContext spring = event.getApplicationContext();
        Environment environment = spring.getEnvironment();
        RSocketEndpoint own = spring.getBeanProvider(RSocketEndpoint.class).getIfAvailable();
        int rsocket = own != null ? own.port() : environment.getProperty("local.rsocket.server.port", Integer.class, 0);
        Endpoint http = new Endpoint(host, environment.getRequiredProperty("local.server.port", Integer.class));
        CertificatePin httpPin = SslBundleReader.ofHttp(spring);
        home.publish(new ServiceRecord(
                kind,
                context,
                rsocket == 0 ? null : new Endpoint(host, rsocket, SslBundleReader.ofRSocket(spring)),
                URI.create((httpPin == null ? "http://" : "https://") + http),
                httpPin,
                ProcessHandle.current().pid()));
        published = true;
    }

    @Override
    public void close() {
        if (published) {
            home.withdraw(kind, context);
        }
    }
}
