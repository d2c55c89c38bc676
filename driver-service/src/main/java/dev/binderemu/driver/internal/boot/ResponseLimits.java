package dev.binderemu.driver.internal.boot;

import dev.binderemu.driver.internal.core.Driver;
import dev.binderemu.driver.internal.core.limit.Limit;
import dev.binderemu.driver.internal.host.DriverHost;
import dev.binderemu.driver.internal.server.DriverServer;
import dev.binderemu.support.internal.HttpGuard;
import io.netty.channel.Channel;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.PathContainer;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;
import reactor.core.publisher.Mono;
import reactor.netty.Connection;
import reactor.netty.http.server.HttpServerResponse;

/** The views that grow with the driver's state are made whole in memory, so few may be under way, and none be huge. */
final class ResponseLimits implements WebFilter {
    private static final int AT_ONCE = 8;
    private static final Duration TIME_TO_READ = Duration.ofSeconds(60);
    private static final PathPattern OF_THE_STATE = pattern("/{view:snapshot|evidence}");
    private static final PathPattern METRICS = pattern("/actuator/prometheus");
    private static final PathPattern LARGE = pattern("/{view:debugfs|history|status}/**");

    private final DriverHost host;
    private final Semaphore underWay = new Semaphore(AT_ONCE);

    ResponseLimits(DriverServer server) {
        this.host = server.host();
    }

    private static PathPattern pattern(String text) {
        return PathPatternParser.defaultInstance.parse(text);
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        PathContainer path = exchange.getRequest().getPath().pathWithinApplication();
        boolean copiesState = OF_THE_STATE.matches(path) || METRICS.matches(path);
        if (!copiesState && !LARGE.matches(path)) {
            return chain.filter(exchange);
        }
        if (copiesState && host.withDriver(Driver::viewBytes) > host.limits().get(Limit.ANSWER_BYTES)) {
            return refuse(
                    exchange, "The state is too large to show: " + host.limits().reached(Limit.ANSWER_BYTES) + ".");
        }
        if (!underWay.tryAcquire()) {
            return refuse(exchange, AT_ONCE + " answers are still being read. Try again.");
        }
        HttpServerResponse response = ServerHttpResponseDecorator.getNativeResponse(exchange.getResponse());
        response.withConnection(this::releaseWhenRead);
        return chain.filter(exchange);
    }

    /** The filter chain completes as soon as it has handed an answer over, long before a slow client has it. */
    private void releaseWhenRead(Connection answer) {
        Channel channel = answer.channel();
        answer.onTerminate()
                .timeout(TIME_TO_READ)
                .doFinally(ended -> underWay.release())
                .subscribe(null, tooSlow -> channel.close());
    }

    private static Mono<Void> refuse(ServerWebExchange exchange, String reason) {
        return HttpGuard.refuse(exchange.getResponse(), HttpStatus.SERVICE_UNAVAILABLE, reason);
    }
}
