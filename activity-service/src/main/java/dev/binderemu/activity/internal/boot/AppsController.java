package dev.binderemu.activity.internal.boot;

import dev.binderemu.activity.internal.ActivityManagerServer;
import dev.binderemu.activity.internal.report.ActivitySnapshot;
import dev.binderemu.support.internal.HttpGuard;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** A read-only view of the activity manager, for the command and the inspector. */
@RestController
class AppsController {
    private final ActivityManagerServer server;
    private final HttpGuard guard;

    AppsController(ActivityManagerServer server, HttpGuard guard) {
        this.server = server;
        this.guard = guard;
    }

    @GetMapping("/apps")
    Mono<ActivitySnapshot> apps(ServerHttpRequest request) {
        boolean root = guard.isRoot(request);
        return Mono.fromSupplier(server.apps()::snapshot)
                .subscribeOn(Schedulers.boundedElastic())
                .map(snapshot -> root ? snapshot : snapshot.withoutStacks());
    }
}
