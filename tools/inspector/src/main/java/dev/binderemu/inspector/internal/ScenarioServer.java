package dev.binderemu.inspector.internal;

import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.replay.internal.script.Scenario;
import dev.binderemu.support.internal.HttpGuard;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.Map;
import org.springframework.core.io.FileSystemResource;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.http.server.reactive.ReactorHttpHandlerAdapter;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerResponse;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.adapter.WebHttpHandlerBuilder;
import reactor.core.publisher.Mono;
import reactor.netty.DisposableServer;
import reactor.netty.http.server.HttpServer;

/** The inspector on one scenario, with no device, on a free loopback port. Only its link gives access to the file. */
public final class ScenarioServer implements AutoCloseable {
    private final DeviceSecret secret = DeviceSecret.generate();
    private final DisposableServer server;

    private ScenarioServer(Path file) {
        HttpGuard guard = HttpGuard.onLoopback(secret);
        guard.mount(
                Inspector.PATH,
                Inspector.handler(
                        new AccessFilter(new BrowserTokens(secret, InstantSource.system()), false), routes(file)));
        HttpHandler handler = WebHttpHandlerBuilder.webHandler(exchange -> {
                    exchange.getResponse().setStatusCode(HttpStatus.NOT_FOUND);
                    return Mono.empty();
                })
                .filter(guard)
                .build();
        server = HttpServer.create()
                .host(Endpoint.LOOPBACK)
                .handle(new ReactorHttpHandlerAdapter(handler))
                .bindNow();
    }

    /** Reads the file once now, so that a mistake in it is told before a browser is opened. */
    public static ScenarioServer start(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw new IOException(file + ": the inspector reads its scenario again and again, so save it to a file");
        }
        Scenario.read(file);
        if (Files.size(file) > ScenarioRoutes.MAX_BYTES) {
            throw new IOException(file + ": " + ScenarioRoutes.TOO_LARGE);
        }
        return new ScenarioServer(file);
    }

    /** The file is read for each request, so reloading the page shows an edit. */
    private static RouterFunction<ServerResponse> routes(Path file) {
        return RouterFunctions.route()
                .GET(
                        "/start",
                        request ->
                                ServerResponse.ok().bodyValue(Map.of("scenario", String.valueOf(file.getFileName()))))
                .GET(
                        "/start/file",
                        request -> Files.isReadable(file)
                                ? ServerResponse.ok()
                                        .contentType(MediaType.APPLICATION_OCTET_STREAM)
                                        .bodyValue(new FileSystemResource(file))
                                : Mono.error(new ResponseStatusException(
                                        HttpStatus.NOT_FOUND, file + " can no longer be read.")))
                .build();
    }

    public URI link() {
        return Inspector.rootLink(URI.create("http://" + new Endpoint(Endpoint.LOOPBACK, server.port())), secret);
    }

    @Override
    public void close() {
        server.disposeNow();
    }
}
