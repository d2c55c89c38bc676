package dev.binderemu.inspector.internal;

import dev.binderemu.replay.internal.script.Scenario;
import java.util.function.Function;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.HttpStatus;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerRequest;
import org.springframework.web.reactive.function.server.ServerResponse;
import org.springframework.web.server.ResponseStatusException;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Plays the scenario in a request's body. Nothing is kept between requests, so a step back is a shorter play. */
final class ScenarioRoutes {
    static final int MAX_BYTES = 1 << 20;
    static final String TOO_LARGE =
            "The inspector takes a scenario of at most 1 MiB. 'binder replay' plays longer ones.";

    RouterFunction<ServerResponse> routes() {
        return RouterFunctions.route()
                .POST("/scenario", request -> play(request, ScenarioPlayback::transcript))
                .POST("/scenario/state", this::state)
                .build();
    }

    private Mono<ServerResponse> state(ServerRequest request) {
        long steps = QueryParameters.count(request, "steps");
        return play(request, scenario -> ScenarioPlayback.stateAfter(scenario, steps));
    }

    private Mono<ServerResponse> play(ServerRequest request, Function<Scenario, Object> playback) {
        String name = request.queryParam("name").orElse("scenario");
        return DataBufferUtils.join(request.exchange().getRequest().getBody(), MAX_BYTES)
                .onErrorMap(
                        DataBufferLimitException.class,
                        e -> new ResponseStatusException(HttpStatus.CONTENT_TOO_LARGE, TOO_LARGE))
                .map(ScenarioRoutes::drain)
                .defaultIfEmpty(new byte[0])
                .publishOn(Schedulers.boundedElastic())
                .map(bytes -> inTurn(name, bytes, playback))
                .flatMap(ServerResponse.ok()::bodyValue);
    }

    /** A scenario's driver shares the heap with the device, so there is only one at a time. */
    private synchronized Object inTurn(String name, byte[] bytes, Function<Scenario, Object> playback) {
        return playback.apply(Scenario.parse(name, bytes));
    }

    private static byte[] drain(DataBuffer body) {
        byte[] bytes = new byte[body.readableByteCount()];
        DataBufferUtils.release(body.read(bytes));
        return bytes;
    }
}
