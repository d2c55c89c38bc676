package dev.binderemu.driver.internal.boot;

import dev.binderemu.driver.internal.insight.ContextSnapshot;
import dev.binderemu.driver.internal.insight.DriverMonitor;
import dev.binderemu.driver.internal.insight.failure.FailedCall;
import dev.binderemu.driver.internal.insight.history.HistoryEntry;
import dev.binderemu.driver.internal.insight.why.ContextEvidence;
import dev.binderemu.driver.internal.server.DriverServer;
import dev.binderemu.support.internal.HttpGuard;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** The state, the history and the failures of the context. Payloads and stacks are for root alone. */
@RestController
class InsightController {
    /** The inspector asks for stacks every second, which must not disturb processes whose calls are quick. */
    private static final long LASTING_MICROS = 100_000;

    private final DriverMonitor insight;
    private final HttpGuard guard;

    InsightController(DriverServer server, HttpGuard guard) {
        this.insight = server.host().insight();
        this.guard = guard;
    }

    @GetMapping("/snapshot")
    ContextSnapshot snapshot() {
        return insight.snapshot();
    }

    @GetMapping("/stacks")
    Mono<ResponseEntity<?>> stacks(ServerHttpRequest request) {
        return guard.isRoot(request)
                ? offEventLoop(() -> ResponseEntity.ok(insight.snapshotWithStacks(LASTING_MICROS)))
                : Mono.just(ErrorResponses.rootOnly("read stacks"));
    }

    /** The processes' answers may have to come in through the very thread that serves this request. */
    private static <T> Mono<T> offEventLoop(Callable<T> work) {
        return Mono.fromCallable(work).subscribeOn(Schedulers.boundedElastic());
    }

    @GetMapping("/history")
    ResponseEntity<?> history(
            @RequestParam(defaultValue = "0") long cursor,
            @RequestParam(defaultValue = "false") boolean payloads,
            ServerHttpRequest request) {
        if (guard.isRoot(request)) {
            return ResponseEntity.ok(insight.history(cursor, payloads));
        }
        return payloads
                ? ErrorResponses.rootOnly("read payloads")
                : ResponseEntity.ok(insight.history(cursor, false).withoutStacks());
    }

    @GetMapping("/history/{id}")
    ResponseEntity<HistoryEntry> call(@PathVariable int id, ServerHttpRequest request) {
        boolean root = guard.isRoot(request);
        return ResponseEntity.of(insight.call(id, root).map(entry -> root ? entry : entry.withoutStacks()));
    }

    @GetMapping("/failures")
    List<FailedCall> failures() {
        return insight.failures();
    }

    @GetMapping("/published")
    List<String> published() {
        return insight.publishedNames();
    }

    @GetMapping("/evidence")
    Mono<ContextEvidence> evidence(ServerHttpRequest request) {
        boolean root = guard.isRoot(request);
        return offEventLoop(() -> ContextEvidence.of(insight, root));
    }

    /** Nothing of Prometheus's is loaded before the first scrape. */
    @GetMapping("/actuator/prometheus")
    ResponseEntity<byte[]> prometheus() throws IOException {
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(PrometheusScrape.CONTENT_TYPE))
                .body(new PrometheusScrape(insight.meters(), insight.snapshot()).text());
    }
}
