package dev.binderemu.inspector.internal;

import dev.binderemu.inspector.internal.BrowserTokens.Kind;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.reactive.function.server.HandlerFunction;
import org.springframework.web.reactive.function.server.ServerRequest;
import org.springframework.web.reactive.function.server.ServerResponse;
import org.springframework.web.server.ResponseStatusException;
import reactor.core.publisher.Mono;

/**
 * Decides who may ask for data. The page's own files hold none, and are open to all.
 *
 * @param admitsGuests whether a browser without a pass may look, at all but payloads
 */
record AccessFilter(BrowserTokens tokens, boolean admitsGuests) {
    private static final String BEARER = "Bearer ";

    boolean isRoot(ServerRequest request) {
        return tokens.isValid(Kind.PASS, token(request));
    }

    Mono<ServerResponse> admit(ServerRequest request, HandlerFunction<ServerResponse> next) {
        return admitsGuests || isRoot(request)
                ? Mono.defer(() -> next.handle(request))
                : refuse("This page opens only with a link from 'binder inspect' or 'binder replay --inspect'.");
    }

    Mono<ServerResponse> redeem(ServerRequest request) {
        return tokens.isValid(Kind.TICKET, token(request))
                ? ServerResponse.ok().bodyValue(tokens.issue(Kind.PASS))
                : refuse("That link has expired, or is another device's. Run the command again for a new one.");
    }

    private static String token(ServerRequest request) {
        String shown = request.headers().firstHeader(HttpHeaders.AUTHORIZATION);
        return shown != null && shown.startsWith(BEARER) ? shown.substring(BEARER.length()) : "";
    }

    private static Mono<ServerResponse> refuse(String reason) {
        return Mono.error(new ResponseStatusException(HttpStatus.UNAUTHORIZED, reason));
    }
}
