package dev.binderemu.support.internal;

import dev.binderemu.protocol.internal.identity.DeviceSecret;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import org.springframework.web.server.WebHandler;
import reactor.core.publisher.Mono;

/**
 * Decides who may use a service's HTTP port.
 *
 * <p>A web page that the user visits can reach loopback too, so a foreign {@code Host} or {@code Origin} is refused.
 * A service that binds beyond loopback wants the secret for everything but its health.
 */
public final class HttpGuard implements WebFilter, Ordered {
    private static final String BEARER = "Bearer ";
    private static final String HEALTH = "/actuator/health";

    private final DeviceSecret secret;
    private final boolean loopbackOnly;
    private final Set<String> names = new HashSet<>(List.of("localhost", "127.0.0.1", "[::1]"));
    private final Map<String, WebHandler> mounts = new ConcurrentHashMap<>();

    /** @param bound what the HTTP port binds to, which a setting of Boot's own can make another than the service's */
    HttpGuard(ServiceProperties service, InetAddress bound, DeviceSecret secret) {
        this.secret = secret;
        this.loopbackOnly = service.address().isLoopbackAddress() && bound.isLoopbackAddress();
        names.add(bracketed(service.host()));
        service.allowedHosts().forEach(name -> names.add(bracketed(name)));
    }

    /** For a server that is no service of a device, and binds to loopback. */
    public static HttpGuard onLoopback(DeviceSecret secret) {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        return new HttpGuard(new ServiceProperties(null, "", loopback, null, List.of()), loopback, secret);
    }

    /**
     * Gives every request for {@code path} and below to a handler that checks access itself, since a browser cannot
     * show the secret when it loads a page. {@code Host} and {@code Origin} are still checked here.
     */
    public void mount(String path, WebHandler handler) {
        mounts.put(path + "/", handler);
    }

    public boolean isLoopbackOnly() {
        return loopbackOnly;
    }

    /** Whether the request shows the device's secret. */
    public boolean isRoot(ServerHttpRequest request) {
        String shown = request.getHeaders().getFirst(HttpHeaders.AUTHORIZATION);
        return shown != null && shown.startsWith(BEARER) && secret.matches(shown.substring(BEARER.length()));
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        ServerHttpRequest request = exchange.getRequest();
        ServerHttpResponse response = exchange.getResponse();
        response.getHeaders().set("X-Content-Type-Options", "nosniff");
        String host = request.getHeaders().getFirst(HttpHeaders.HOST);
        String origin = request.getHeaders().getFirst(HttpHeaders.ORIGIN);
        if (host == null || !isOwnName(host, request.getLocalAddress())) {
            return refuse(response, HttpStatus.FORBIDDEN, "That Host is not this service. See binder.allowed-hosts.");
        }
        if (origin != null && !origin.equalsIgnoreCase(request.getURI().getScheme() + "://" + host)) {
            return refuse(response, HttpStatus.FORBIDDEN, "Pages of another origin may not use this service.");
        }
        for (Map.Entry<String, WebHandler> mount : mounts.entrySet()) {
            if ((request.getPath().value() + "/").startsWith(mount.getKey())) {
                return mount.getValue().handle(exchange);
            }
        }
        if (!loopbackOnly && !request.getPath().value().equals(HEALTH) && !isRoot(request)) {
            response.getHeaders().set(HttpHeaders.WWW_AUTHENTICATE, BEARER.strip());
            return refuse(response, HttpStatus.UNAUTHORIZED, "Send the device's secret as 'Authorization: Bearer'.");
        }
        return chain.filter(exchange);
    }

    private boolean isOwnName(String host, @Nullable InetSocketAddress local) {
        String name = host.replaceFirst(":[0-9]+$", "").toLowerCase(Locale.ROOT);
        return names.contains(name)
                || (local != null && name.equals(bracketed(local.getAddress().getHostAddress())));
    }

    private static String bracketed(String host) {
        return (host.contains(":") ? "[" + host + "]" : host).toLowerCase(Locale.ROOT);
    }

    /** Answers with one line of plain text. */
    public static Mono<Void> refuse(ServerHttpResponse response, HttpStatus status, String reason) {
        response.setStatusCode(status);
        response.getHeaders().setContentType(MediaType.TEXT_PLAIN);
        byte[] body = (reason + "\n").getBytes(StandardCharsets.UTF_8);
        return response.writeWith(Mono.just(response.bufferFactory().wrap(body)));
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }
}
