package dev.binderemu.driver.internal.insight.failure;

import static java.util.Objects.requireNonNullElse;

import dev.binderemu.driver.internal.core.failure.BufferOccupant;
import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.driver.internal.core.failure.TransactionKind;
import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.driver.internal.insight.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Says why a transaction did not fit, and what was in its way. */
final class NoSpaceExplanation {
    private final FailureCause.NoSpace cause;
    private final long failedAt;

    NoSpaceExplanation(FailureCause.NoSpace cause, long failedAt) {
        this.cause = cause;
        this.failedAt = failedAt;
    }

    /** @param visible the holders that the reader may know of. The others are only summed. */
    List<String> sentences(Predicate<BufferOccupant> visible) {
        SpaceShortage shortage = SpaceShortage.of(cause);
        List<String> sentences = new ArrayList<>(List.of(Wording.plain(cause.sentence()), verdict(shortage)));
        if (shortage == SpaceShortage.OVERSIZED) {
            return sentences;
        }
        int rest = cause.mapped() - cause.free();
        String others = "calls of other processes";
        for (BufferOccupant holder : cause.holders()) {
            if (visible.test(holder)) {
                sentences.add(Wording.sentence(Wording.bytes(holder.bytes()) + " were held by " + describe(holder)));
                rest -= holder.bytes();
                others = "other calls";
            }
        }
        if (rest > 0) {
            sentences.add(Wording.sentence(Wording.bytes(rest) + " were held by " + others));
        }
        return sentences;
    }

    private String verdict(SpaceShortage shortage) {
        return switch (shortage) {
            case OVERSIZED ->
                cause.kind() == TransactionKind.REPLY
                        ? "The reply is oversized: the call was carried out, but its result can never fit."
                        : "The " + cause.kind() + " is oversized, and would not fit even if the buffer were empty.";
            case ONE_WAY_HALF ->
                "The one-way half of the buffer is full: the receiver has not kept up with its one-way calls.";
            case FULL ->
                cause.kind() == TransactionKind.REPLY
                        ? "The call was carried out, but the caller's own buffer was too full for the reply."
                        : "All the calls and replies that a process is receiving share that one buffer.";
            case FRAGMENTED -> "The buffer is fragmented: a transaction needs its room in one piece.";
        };
    }

    static boolean isReservedSpace(BufferOccupant holder) {
        return holder.oldest().to() == null;
    }

    private String describe(BufferOccupant holder) {
        CallView call = holder.oldest();
        long since = holder.reply() ? requireNonNullElse(call.endedAt(), call.sentAt()) : call.sentAt();
        String age = (holder.count() == 1 ? "for " : "the oldest for ") + Wording.duration(failedAt - since);
        if (isReservedSpace(holder)) {
            return call.injected() + ", for " + Wording.duration(failedAt - since);
        }
        String what = holder.reply()
                ? Wording.count(holder.count(), "reply") + " to " + Wording.method(call) + " from "
                        + Wording.process(call.to())
                : Wording.count(holder.count(), Wording.kind(call)) + " to " + Wording.method(call) + " from "
                        + Wording.process(call.from());
        return what + ", " + stage(holder) + ", " + age + (call.injected() == null ? "" : ", " + call.injected());
    }

    private static String stage(BufferOccupant holder) {
        if (!holder.read()) {
            return "not yet read";
        }
        if (holder.reply()) {
            return "read but not recycled";
        }
        return holder.oldest().outcome() == CallView.Outcome.SERVING ? "still being served" : "answered but not freed";
    }
}
