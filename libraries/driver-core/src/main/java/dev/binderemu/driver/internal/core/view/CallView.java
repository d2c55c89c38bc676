package dev.binderemu.driver.internal.core.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call and its reply, as far as they have got.
 *
 * @param id its debug id, as in debugfs
 * @param parent the call of the same context that its sender was serving, or 0
 * @param to null if the handle led nowhere
 * @param object null likewise
 * @param bytes the size of its data, unsigned
 * @param deliveredAt when a thread of the target read it
 * @param endedAt when it was answered or failed, or when a one-way call's buffer was freed
 * @param commands what its two sides wrote and read, in order
 * @param injected what an injected fault did to it
 */
public record CallView(
        int id,
        int parent,
        boolean oneWay,
        Side from,
        @Nullable Side to,
        @Nullable CallTarget object,
        int code,
        @Nullable String method,
        int flags,
        long bytes,
        @Nullable Long replyBytes,
        long sentAt,
        @Nullable Long deliveredAt,
        @Nullable Long endedAt,
        Outcome outcome,
        List<Step> commands,
        @Nullable String injected) {

    /** @param tid 0 until a thread has the call */
    public record Side(int pid, int uid, String process, int tid, String thread) {}

    /** @param byCaller whether the caller wrote or read it, and not the target */
    public record Step(boolean byCaller, String command) {}

    public enum Outcome {
        QUEUED,
        SERVING,
        REPLIED,
        /** A one-way call has been served. */
        DONE,
        /** A later one-way call with {@code TF_UPDATE_TXN} took its place. */
        REPLACED,
        FAILED
    }
}
