package dev.binderemu.testkit;

import static java.util.Objects.requireNonNullElse;

import dev.binderemu.driver.internal.core.view.CallTarget;
import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.driver.internal.insight.decode.DecodedCall;
import dev.binderemu.driver.internal.insight.failure.NoteQuotes;
import dev.binderemu.driver.internal.insight.history.HistoryEntry;
import dev.binderemu.driver.internal.insight.text.Wording;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A call as the driver saw it.
 *
 * @param toPid 0 if its handle led nowhere
 * @param services the names under which the called object was published
 * @param bytes the size of the request
 * @param ended whether it has been answered, been served or failed
 * @param failure why the driver failed it. An exception that the service threw is an ordinary reply.
 * @param failureAboveDriver what its processes say went wrong, such as that exception with its stack trace
 * @param arguments each parameter's value as {@code binder trace} shows it, such as {@code 7} or {@code "text"} with
 *     its quotes. Null if the method's signature is unknown, or if the call is sensitive.
 * @param result likewise, what the method returned or threw. Null also until there is a reply.
 */
public record RecordedCall(
        String context,
        int fromPid,
        int fromUid,
        int toPid,
        List<String> services,
        @Nullable String interfaceName,
        int code,
        @Nullable String method,
        boolean oneWay,
        long bytes,
        boolean ended,
        @Nullable String failure,
        @Nullable String failureAboveDriver,
        @Nullable Map<String, String> arguments,
        @Nullable String result) {

    /** A call of which no process has said anything, and which has not been decoded. */
    public RecordedCall(
            String context,
            int fromPid,
            int fromUid,
            int toPid,
            List<String> services,
            @Nullable String interfaceName,
            int code,
            @Nullable String method,
            boolean oneWay,
            long bytes,
            boolean ended,
            @Nullable String failure) {
        this(
                context,
                fromPid,
                fromUid,
                toPid,
                services,
                interfaceName,
                code,
                method,
                oneWay,
                bytes,
                ended,
                failure,
                null,
                null,
                null);
    }

    static RecordedCall of(String context, HistoryEntry entry) {
        CallView call = entry.call();
        CallTarget object = call.object();
        DecodedCall decoded = entry.decoded();
        return new RecordedCall(
                context,
                call.from().pid(),
                call.from().uid(),
                call.to() == null ? 0 : call.to().pid(),
                object == null ? List.of() : object.services(),
                object == null ? null : object.descriptor(),
                call.code(),
                call.method(),
                call.oneWay(),
                call.bytes(),
                call.endedAt() != null,
                entry.explanation().isEmpty() ? null : String.join(" ", entry.explanation()),
                entry.notes().isEmpty() ? null : String.join("\n", NoteQuotes.of(entry.notes())),
                decoded == null ? null : Collections.unmodifiableMap(decoded.arguments()),
                decoded == null ? null : decoded.result());
    }

    @Override
    public String toString() {
        return Wording.plain("%d -> %d %s.%s%s"
                .formatted(
                        fromPid,
                        toPid,
                        requireNonNullElse(interfaceName, "?"),
                        requireNonNullElse(method, "#" + code) + decodedText(),
                        failure != null ? " FAILED" : failureAboveDriver != null ? " FAILED above the driver" : ""));
    }

    private String decodedText() {
        return arguments == null ? "" : new DecodedCall(arguments, result).summary();
    }
}
