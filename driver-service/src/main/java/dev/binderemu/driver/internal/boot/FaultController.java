package dev.binderemu.driver.internal.boot;

import dev.binderemu.driver.internal.insight.fault.FaultQuery;
import dev.binderemu.driver.internal.insight.fault.FaultTable;
import dev.binderemu.driver.internal.server.DriverServer;
import dev.binderemu.support.internal.HttpGuard;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Injects, lists and clears faults, for root alone. */
@RestController
class FaultController {
    private final FaultTable faults;
    private final HttpGuard guard;

    FaultController(DriverServer server, HttpGuard guard) {
        this.faults = server.host().insight().faults();
        this.guard = guard;
    }

    @GetMapping("/faults")
    ResponseEntity<?> list(ServerHttpRequest request) {
        return asRoot(request, faults::list);
    }

    @PostMapping("/faults")
    ResponseEntity<?> add(@RequestParam Map<String, String> spec, ServerHttpRequest request) {
        return asRoot(request, () -> faults.add(FaultQuery.parse(spec)));
    }

    @DeleteMapping("/faults")
    ResponseEntity<?> clear(@RequestParam(required = false) @Nullable Integer id, ServerHttpRequest request) {
        return asRoot(request, () -> faults.clear(each -> id == null || id.equals(each)));
    }

    private ResponseEntity<?> asRoot(ServerHttpRequest request, Supplier<Object> action) {
        try {
            return guard.isRoot(request) ? ResponseEntity.ok(action.get()) : ErrorResponses.rootOnly("use faults");
        } catch (IllegalArgumentException e) {
            return ErrorResponses.refusal(HttpStatus.BAD_REQUEST, String.valueOf(e.getMessage()));
        }
    }
}
