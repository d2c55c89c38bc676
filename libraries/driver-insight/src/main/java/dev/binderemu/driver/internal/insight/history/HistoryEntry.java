package dev.binderemu.driver.internal.insight.history;

import dev.binderemu.driver.internal.core.view.CallView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call in history.
 *
 * @param explanation why it failed, in sentences. Empty if it has not.
 * @param payload the head of its data in hexadecimal. Null unless root asks, and for {@code TF_CLEAR_BUF}.
 * @param replyPayload likewise
 */
public record HistoryEntry(
        CallView call,
        List<String> explanation,
        @Nullable String payload,
        @Nullable String replyPayload) {}
