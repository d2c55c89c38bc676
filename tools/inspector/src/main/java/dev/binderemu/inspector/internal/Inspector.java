package dev.binderemu.inspector.internal;

import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.replay.internal.script.ScenarioException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.InstantSource;
import java.util.Objects;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.web.reactive.function.server.HandlerFunction;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerResponse;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.WebHandler;
import reactor.core.publisher.Mono;

/** The inspector's part of an HTTP port: the page, and under {@code api} what it asks for. */
public final class Inspector {
    static final String PATH = "/inspector";

    private static final String FILES = "dev/binderemu/inspector/page/";
    private static final MediaType TEXT = MediaType.parseMediaType("text/plain;charset=UTF-8");
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
            + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
            + " require-trusted-types-for 'script'";

    private Inspector() {}

    /** The page's address on a service's port. It holds nothing secret. */
    public static URI address(URI service) {
        return service.resolve(PATH + "/");
    }

    /** An address that makes a browser root, for some minutes. The ticket is in the fragment, which is not sent. */
    public static URI rootLink(URI service, DeviceSecret secret) {
        return address(service)
                .resolve("#ticket="
                        + new BrowserTokens(secret, InstantSource.system()).issue(BrowserTokens.Kind.TICKET));
    }

    /** @param subject the routes of what the page opens with: a device, or a scenario */
    static WebHandler handler(AccessFilter accessFilter, RouterFunction<ServerResponse> subject) {
        RouterFunction<ServerResponse> data =
                subject.and(new ScenarioRoutes().routes()).filter(accessFilter::admit);
        WebHandler routes = RouterFunctions.toWebHandler(RouterFunctions.route()
                .path(
                        PATH + "/api",
                        api -> api.POST("/pass", accessFilter::redeem).add(data))
                .GET(
                        PATH,
                        request -> ServerResponse.temporaryRedirect(URI.create(PATH + "/"))
                                .build())
                .GET(PATH + "/", file(new ClassPathResource(FILES + "index.html")))
                .GET(PATH + "/d3.min.js", file(d3()))
                .resources(PATH + "/**", new ClassPathResource(FILES))
                .onError(
                        ScenarioException.class,
                        (e, request) -> text(HttpStatus.UNPROCESSABLE_CONTENT, String.valueOf(e.getMessage())))
                .onError(
                        ResponseStatusException.class,
                        (e, request) -> text(e.getStatusCode(), Objects.toString(e.getReason(), "")))
                .build());
        return exchange -> {
            HttpHeaders headers = exchange.getResponse().getHeaders();
            headers.set("Content-Security-Policy", POLICY);
            headers.setCacheControl(CacheControl.noStore());
            return routes.handle(exchange);
        };
    }

    private static HandlerFunction<ServerResponse> file(Resource file) {
        return request -> ServerResponse.ok().bodyValue(file);
    }

    private static Resource d3() {
        try {
            Resource about = new ClassPathResource("META-INF/maven/org.webjars.npm/d3/pom.properties");
            String version = PropertiesLoaderUtils.loadProperties(about).getProperty("version");
            return new ClassPathResource("META-INF/resources/webjars/d3/" + version + "/dist/d3.min.js");
        } catch (IOException e) {
            throw new UncheckedIOException("D3's WebJar is not on the class path", e);
        }
    }

    private static Mono<ServerResponse> text(HttpStatusCode status, String words) {
        return ServerResponse.status(status).contentType(TEXT).bodyValue(words + "\n");
    }
}
