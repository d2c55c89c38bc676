package dev.binderemu.driver.internal.insight.history;

import dev.binderemu.driver.internal.core.record.AuthoredNote;
import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.driver.internal.insight.decode.DecodedCall;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A call in history.
 *
 * @param explanation why it failed, in sentences. Empty if it has not.
 * @param notes what its processes say went wrong above the driver
 * @param payload the head of its data in hexadecimal. Null unless root asks, and for {@code TF_CLEAR_BUF}.
 * @param replyPayload likewise
 * @param decoded its arguments and result. Null where the payload is, and if its method's signature is unknown.
 */
public record HistoryEntry(
        CallView call,
        List<String> explanation,
        List<AuthoredNote> notes,
        @Nullable String payload,
        @Nullable String replyPayload,
        @Nullable DecodedCall decoded) {

    /** A released driver sends no notes. */
    public HistoryEntry {
        notes = Objects.requireNonNullElse(notes, List.of());
    }

    public HistoryEntry withoutStacks() {
        List<AuthoredNote> bare = notes.stream().map(AuthoredNote::withoutStack).toList();
        return new HistoryEntry(call, explanation, bare, payload, replyPayload, decoded);
    }
}
