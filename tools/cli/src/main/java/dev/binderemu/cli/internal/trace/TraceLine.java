package dev.binderemu.cli.internal.trace;

import static java.util.Objects.requireNonNullElse;

import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.driver.internal.insight.decode.DecodedCall;
import dev.binderemu.driver.internal.insight.failure.NoteQuotes;
import dev.binderemu.driver.internal.insight.history.HistoryEntry;
import dev.binderemu.driver.internal.insight.text.Wording;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One call in the terminal, with the reason under it if it failed. */
public record TraceLine(String context, HistoryEntry entry, long now) {

    /** When there was something to tell. */
    public long at() {
        return requireNonNullElse(entry.call().endedAt(), now);
    }

    public String text() {
        CallView call = entry.call();
        DecodedCall decoded = entry.decoded();
        String line = "%s %s #%d  %s -> %s  %s%s  %s B  %s%s"
                .formatted(
                        Wording.time(call.sentAt()),
                        context,
                        call.id(),
                        side(call.from()),
                        side(call.to()),
                        call.oneWay() ? "oneway " : "",
                        Wording.shortMethod(call) + (decoded == null ? "" : decoded.summary()),
                        Long.toUnsignedString(call.bytes()),
                        outcome(call) + (entry.notes().isEmpty() ? "" : ", FAILED above the driver"),
                        call.injected() == null ? "" : "  (" + call.injected() + ")");
        return Wording.plain(line) + "\n"
                + Stream.concat(entry.explanation().stream(), NoteQuotes.of(entry.notes()).stream())
                        .map(sentence -> "    " + sentence + "\n")
                        .collect(Collectors.joining());
    }

    private static String side(CallView.@Nullable Side side) {
        return side == null ? "?" : side.process() + "(" + side.pid() + ")";
    }

    private String outcome(CallView call) {
        String time = Wording.duration(at() - call.sentAt());
        return switch (call.outcome()) {
            case QUEUED -> "still queued after " + time;
            case SERVING -> "still being served after " + time;
            case REPLIED -> "reply " + call.replyBytes() + " B in " + time;
            case DONE -> "served in " + time;
            case REPLACED -> "replaced after " + time;
            case FAILED -> "FAILED after " + time;
        };
    }
}
