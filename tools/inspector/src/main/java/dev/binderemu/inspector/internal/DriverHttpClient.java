package dev.binderemu.inspector.internal;

import dev.binderemu.driver.internal.insight.ContextSnapshot;
import dev.binderemu.driverclient.internal.home.CertificatePin;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.support.internal.net.NettyTls;
import io.netty.resolver.DefaultAddressResolverGroup;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.client.reactive.ReactorClientHttpConnector;
import org.springframework.web.reactive.function.client.WebClient;
import org.springframework.web.reactive.function.client.WebClientResponseException;
import org.springframework.web.server.ResponseStatusException;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.netty.http.client.HttpClient;

/** Asks a device's drivers and its activity manager, wherever their records say that they are now, with the rights of whoever asked. */
final class DriverHttpClient {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final int MAX_SNAPSHOT_BYTES = 32 << 20;

    private final DeviceHome home;
    private final DeviceSecret secret;
    private final WebClient plain = client(null);

    DriverHttpClient(DeviceHome home, DeviceSecret secret) {
        this.home = home;
        this.secret = secret;
    }

    List<ServiceRecord> all() {
        return home.services().stream()
                .filter(service -> service.kind() == ServiceRecord.Kind.DRIVER && service.http() != null)
                .toList();
    }

    Mono<ContextSnapshot> snapshot(ServiceRecord driver, boolean asRoot) {
        return get(driver, asRoot ? "/stacks" : "/snapshot", asRoot)
                .bodyToMono(ContextSnapshot.class)
                .timeout(PATIENCE)
                .onErrorMap(e -> silent(driver, e));
    }

    /** The driver's JSON, as it arrives. */
    Flux<DataBuffer> history(ServiceRecord driver, long cursor, boolean asRoot) {
        return get(driver, "/history?cursor=" + cursor + "&payloads=" + asRoot, asRoot)
                .bodyToFlux(DataBuffer.class)
                .timeout(PATIENCE)
                .onErrorMap(e -> silent(driver, e));
    }

    /** The activity manager's JSON, as it arrives. A device without one has no apps. */
    Flux<DataBuffer> apps(boolean asRoot) {
        return home.find(ServiceRecord.Kind.ACTIVITY, "")
                .map(manager -> get(manager, "/apps", asRoot)
                        .bodyToFlux(DataBuffer.class)
                        .timeout(PATIENCE)
                        .onErrorMap(e -> silent(manager, e)))
                .orElseGet(() -> Flux.just(
                        DefaultDataBufferFactory.sharedInstance.wrap("null".getBytes(StandardCharsets.UTF_8))));
    }

    private WebClient.ResponseSpec get(ServiceRecord driver, String path, boolean asRoot) {
        return (driver.httpPin() == null ? plain : client(driver.httpPin()))
                .get()
                .uri(Objects.requireNonNull(driver.http()).resolve(path))
                .headers(headers -> {
                    if (asRoot) {
                        headers.setBearerAuth(secret.reveal());
                    }
                })
                .retrieve();
    }

    /** It has no pool to keep up while no page is open, and looks up names as the rest of the JVM does. */
    private static WebClient client(@Nullable CertificatePin pin) {
        HttpClient http = HttpClient.newConnection().resolver(DefaultAddressResolverGroup.INSTANCE);
        if (pin != null) {
            http = http.secure(spec -> spec.sslContext(NettyTls.trusting(pin)));
        }
        return WebClient.builder()
                .clientConnector(new ReactorClientHttpConnector(http))
                .codecs(codecs -> codecs.defaultCodecs().maxInMemorySize(MAX_SNAPSHOT_BYTES))
                .build();
    }

    private static ResponseStatusException silent(ServiceRecord driver, Throwable failure) {
        String cause = failure instanceof WebClientResponseException refusal
                        && MediaType.TEXT_PLAIN.isCompatibleWith(
                                refusal.getHeaders().getContentType())
                ? refusal.getResponseBodyAsString().strip()
                : NestedExceptionUtils.getMostSpecificCause(failure).getMessage();
        String who = driver.kind() == ServiceRecord.Kind.ACTIVITY
                ? "The activity manager"
                : "The driver of '" + driver.context() + "'";
        return new ResponseStatusException(HttpStatus.BAD_GATEWAY, who + " gave no answer: " + cause);
    }
}
