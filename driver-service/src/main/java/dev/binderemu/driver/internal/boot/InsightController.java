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
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The state, the history and the failures of the context. Payloads are for root alone. */
@RestController
class InsightController {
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

    @GetMapping("/history")
    ResponseEntity<?> history(
            @RequestParam(defaultValue = "0") long cursor,
            @RequestParam(defaultValue = "false") boolean payloads,
            ServerHttpRequest request) {
        return payloads && !guard.isRoot(request)
                ? ErrorResponses.rootOnly("read payloads")
                : ResponseEntity.ok(insight.history(cursor, payloads));
    }

    @GetMapping("/history/{id}")
    ResponseEntity<HistoryEntry> call(@PathVariable int id, ServerHttpRequest request) {
        return ResponseEntity.of(insight.call(id, guard.isRoot(request)));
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
    ContextEvidence evidence() {
        return ContextEvidence.of(insight);
    }

    /** Nothing of Prometheus's is loaded before the first scrape. */
    @GetMapping("/actuator/prometheus")
    ResponseEntity<byte[]> prometheus() throws IOException {
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(PrometheusScrape.CONTENT_TYPE))
                .body(new PrometheusScrape(insight.meters(), insight.snapshot()).text());
    }
}
