package dev.binderemu.inspector.internal;

import org.springframework.http.HttpStatus;
import org.springframework.web.reactive.function.server.ServerRequest;
import org.springframework.web.server.ResponseStatusException;

final class QueryParameters {
    private QueryParameters() {}

    /** A parameter that must be there, and be 0 or more. */
    static long count(ServerRequest request, String name) {
        return request.queryParam(name)
                .filter(text -> text.matches("[0-9]{1,18}"))
                .map(Long::parseLong)
                .orElseThrow(() ->
                        new ResponseStatusException(HttpStatus.BAD_REQUEST, "'" + name + "' must be a whole number."));
    }
}
