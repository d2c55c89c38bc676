package dev.binderemu.driver.internal.insight.failure;

import static java.util.Objects.requireNonNullElse;

import dev.binderemu.driver.internal.core.failure.Cause;
import dev.binderemu.driver.internal.core.failure.Holder;
import dev.binderemu.driver.internal.core.failure.Kind;
import dev.binderemu.driver.internal.core.view.Call;
import dev.binderemu.driver.internal.insight.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Says why a transaction did not fit, and what was in its way. */
final class NoRoom {
    private final Cause.NoSpace cause;
    private final long failedAt;

    NoRoom(Cause.NoSpace cause, long failedAt) {
        this.cause = cause;
        this.failedAt = failedAt;
    }

    /** @param visible the holders that the reader may know of. The others are only summed. */
    List<String> sentences(Predicate<Holder> visible) {
        Shortage shortage = Shortage.of(cause);
        List<String> sentences = new ArrayList<>(List.of(Words.plain(cause.sentence()), verdict(shortage)));
        if (shortage == Shortage.OVERSIZED) {
            return sentences;
        }
        int rest = cause.mapped() - cause.free();
        String others = "calls of other processes";
        for (Holder holder : cause.holders()) {
            if (visible.test(holder)) {
                sentences.add(Words.sentence(Words.bytes(holder.bytes()) + " were held by " + describe(holder)));
                rest -= holder.bytes();
                others = "other calls";
            }
        }
        if (rest > 0) {
            sentences.add(Words.sentence(Words.bytes(rest) + " were held by " + others));
        }
        return sentences;
    }

    private String verdict(Shortage shortage) {
        return switch (shortage) {
            case OVERSIZED ->
                cause.kind() == Kind.REPLY
                        ? "The reply is oversized: the call was carried out, but its result can never fit."
                        : "The " + cause.kind() + " is oversized, and would not fit even if the buffer were empty.";
            case ONE_WAY_HALF ->
                "The one-way half of the buffer is full: the receiver has not kept up with its one-way calls.";
            case FULL ->
                cause.kind() == Kind.REPLY
                        ? "The call was carried out, but the caller's own buffer was too full for the reply."
                        : "All the calls and replies that a process is receiving share that one buffer.";
            case FRAGMENTED -> "The buffer is fragmented: a transaction needs its room in one piece.";
        };
    }

    static boolean isBallast(Holder holder) {
        return holder.oldest().to() == null;
    }

    private String describe(Holder holder) {
        Call call = holder.oldest();
        long since = holder.reply() ? requireNonNullElse(call.endedAt(), call.sentAt()) : call.sentAt();
        String age = (holder.count() == 1 ? "for " : "the oldest for ") + Words.duration(failedAt - since);
        if (isBallast(holder)) {
            return call.injected() + ", for " + Words.duration(failedAt - since);
        }
        String what = holder.reply()
                ? Words.count(holder.count(), "reply") + " to " + Words.method(call) + " from "
                        + Words.process(call.to())
                : Words.count(holder.count(), Words.kind(call)) + " to " + Words.method(call) + " from "
                        + Words.process(call.from());
        return what + ", " + stage(holder) + ", " + age + (call.injected() == null ? "" : ", " + call.injected());
    }

    private static String stage(Holder holder) {
        if (!holder.read()) {
            return "not yet read";
        }
        if (holder.reply()) {
            return "read but not recycled";
        }
        return holder.oldest().outcome() == Call.Outcome.SERVING ? "still being served" : "answered but not freed";
    }
}
