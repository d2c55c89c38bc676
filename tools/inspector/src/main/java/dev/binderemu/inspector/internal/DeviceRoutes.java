package dev.binderemu.inspector.internal;

import dev.binderemu.driver.internal.insight.ContextSnapshot;
import dev.binderemu.driver.internal.insight.why.Finding;
import dev.binderemu.driver.internal.insight.why.WhyReport;
import dev.binderemu.driverclient.internal.home.DefaultPorts;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerRequest;
import org.springframework.web.reactive.function.server.ServerResponse;
import org.springframework.web.server.ResponseStatusException;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** What the page asks about a running device. */
record DeviceRoutes(DriverHttpClient drivers, AccessFilter accessFilter) {

    /**
     * @param shown the context that was asked for, or another if the device has no such one
     * @param findings those of every context, since a deadlock can span several
     */
    record Survey(boolean root, List<String> contexts, Reading shown, List<Finding> findings) {}

    /** Either a context's state, or why there is none. */
    record Reading(
            String context,
            @Nullable ContextSnapshot snapshot,
            @Nullable String problem) {}

    RouterFunction<ServerResponse> routes() {
        return RouterFunctions.route()
                .GET("/start", request -> ServerResponse.ok().bodyValue(Map.of()))
                .GET("/device", this::device)
                .GET("/history", this::history)
                .GET("/apps", this::apps)
                .build();
    }

    private Mono<ServerResponse> device(ServerRequest request) {
        boolean root = accessFilter.isRoot(request);
        return Flux.fromIterable(drivers.all())
                .flatMapSequential(driver -> read(driver, root))
                .collectList()
                .publishOn(Schedulers.boundedElastic())
                .map(readings -> survey(readings, request.queryParam("context").orElse(""), root))
                .flatMap(ServerResponse.ok()::bodyValue);
    }

    private Mono<ServerResponse> apps(ServerRequest request) {
        return ServerResponse.ok()
                .contentType(MediaType.APPLICATION_JSON)
                .body(drivers.apps(accessFilter.isRoot(request)), DataBuffer.class);
    }

    private Mono<Reading> read(ServiceRecord driver, boolean root) {
        return drivers.snapshot(driver, root)
                .map(snapshot -> new Reading(driver.context(), snapshot, null))
                .onErrorResume(
                        ResponseStatusException.class,
                        e -> Mono.just(new Reading(driver.context(), null, e.getReason())));
    }

    private static Survey survey(List<Reading> readings, String wanted, boolean root) {
        Reading shown = named(wanted, readings)
                .or(() -> named(DefaultPorts.CONTEXTS.get(0), readings))
                .or(() -> readings.stream().findFirst())
                .orElse(new Reading("", null, "The device has no context. 'binder context add NAME' starts one."));
        List<ContextSnapshot> snapshots = readings.stream()
                .map(Reading::snapshot)
                .filter(Objects::nonNull)
                .toList();
        return new Survey(root, readings.stream().map(Reading::context).toList(), shown, WhyReport.stuck(snapshots));
    }

    private static Optional<Reading> named(String context, List<Reading> readings) {
        return readings.stream()
                .filter(reading -> reading.context().equals(context))
                .findFirst();
    }

    private Mono<ServerResponse> history(ServerRequest request) {
        String context = request.queryParam("context").orElse("");
        ServiceRecord driver = drivers.all().stream()
                .filter(candidate -> candidate.context().equals(context))
                .findFirst()
                .orElseThrow(() -> new ResponseStatusException(
                        HttpStatus.NOT_FOUND, "The device has no context '" + context + "'."));
        return ServerResponse.ok()
                .contentType(MediaType.APPLICATION_JSON)
                .body(
                        drivers.history(driver, QueryParameters.count(request, "cursor"), accessFilter.isRoot(request)),
                        DataBuffer.class);
    }
}
