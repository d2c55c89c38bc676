package dev.binderemu.driver.internal.boot;

import dev.binderemu.driver.internal.insight.DriverMonitor;
import dev.binderemu.driver.internal.server.DriverServer;
import dev.binderemu.support.internal.HttpGuard;
import java.nio.charset.StandardCharsets;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Takes the signatures from a user's {@code .aidl} files, and tells an object's. Both are for root alone. */
@RestController
class SignatureController {
    private final DriverMonitor insight;
    private final HttpGuard guard;

    SignatureController(DriverServer server, HttpGuard guard) {
        this.insight = server.host().insight();
        this.guard = guard;
    }

    @GetMapping("/signatures")
    ResponseEntity<String> ofHandle(
            @RequestParam int pid,
            @RequestParam int handle,
            @RequestParam String descriptor,
            ServerHttpRequest request) {
        return guard.isRoot(request)
                ? ResponseEntity.ok()
                        .contentType(new MediaType(MediaType.TEXT_PLAIN, StandardCharsets.UTF_8))
                        .body(insight.signatures(pid, handle, descriptor))
                : ErrorResponses.rootOnly("read signatures");
    }

    @PostMapping("/signatures")
    ResponseEntity<String> supply(@RequestBody String text, ServerHttpRequest request) {
        if (!guard.isRoot(request)) {
            return ErrorResponses.rootOnly("supply signatures");
        }
        try {
            insight.supplySignatures(text);
            return ResponseEntity.ok("");
        } catch (IllegalArgumentException e) {
            return ErrorResponses.refusal(HttpStatus.BAD_REQUEST, String.valueOf(e.getMessage()));
        }
    }
}
