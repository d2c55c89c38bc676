package dev.binderemu.driver.internal.insight.failure;

import static java.util.Objects.requireNonNullElse;

import dev.binderemu.driver.internal.core.CallRecord;
import dev.binderemu.driver.internal.core.failure.Cause;
import dev.binderemu.driver.internal.core.failure.Holder;
import dev.binderemu.driver.internal.core.failure.Party;
import dev.binderemu.driver.internal.core.view.Call;
import dev.binderemu.driver.internal.insight.text.Words;
import dev.binderemu.protocol.internal.identity.Identity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Why one call failed. It is a copy of the facts, so it is put into words without the driver's lock.
 *
 * @param death of the process that the cause names, if that has died
 */
public record Explanation(Call call, Cause cause, @Nullable Death death) {

    public static Explanation of(CallRecord call, Cause cause, Deaths deaths) {
        Party dead = deadParty(cause);
        return new Explanation(call.view(), cause, dead == null ? null : deaths.of(dead.pid()));
    }

    private static @Nullable Party deadParty(Cause cause) {
        if (cause instanceof Cause.TargetDead dead) {
            return dead.target();
        }
        if (cause instanceof Cause.Abandoned abandoned) {
            return abandoned.target();
        }
        return cause instanceof Cause.CallerGone gone ? gone.caller() : null;
    }

    /** What goes with a death notice. A proxy repeats it for every later call, so it gives no age. */
    public static String ofDeath(Party dead, @Nullable Death death) {
        String fact = Words.plain(new Cause.TargetDead(dead).sentence());
        return death == null
                ? fact
                : fact + " " + Words.sentence("it ended at " + Words.time(death.at()) + " UTC: " + death.how());
    }

    public List<String> forRoot() {
        return sentences(holder -> true);
    }

    /** A caller learns about the process that it called, about its own uid, and about what lies in its own buffer. */
    public List<String> forCaller(Identity caller) {
        boolean ownBuffer = cause instanceof Cause.NoSpace full && full.target().pid() == caller.pid();
        return sentences(holder -> caller.privileged()
                || ownBuffer
                || NoRoom.isBallast(holder)
                || (!holder.reply() && holder.oldest().from().uid() == caller.uid()));
    }

    private List<String> sentences(Predicate<Holder> visible) {
        long failedAt = requireNonNullElse(call.endedAt(), call.sentAt());
        if (cause instanceof Cause.NoSpace full) {
            return new NoRoom(full, failedAt).sentences(visible);
        }
        List<String> sentences = new ArrayList<>(List.of(Words.plain(firstSentence())));
        if (cause instanceof Cause.Frozen frozen) {
            long since = frozen.sinceNanos() / 1000;
            sentences.add(Words.sentence("it was frozen at " + moment(since)));
        } else if (death != null) {
            sentences.add(Words.sentence("it ended at " + moment(death.at()) + ": " + death.how()));
        }
        if (call.injected() != null && !(cause instanceof Cause.Injected)) {
            sentences.add(Words.sentence("the call was " + call.injected()));
        }
        return sentences;
    }

    private String firstSentence() {
        if (call.oneWay() && cause instanceof Cause.Abandoned lost) {
            return "The one-way call went to %s, %s %s. Its sender was not told."
                    .formatted(
                            lost.target(),
                            lost.wholeProcess() ? "which died" : "whose thread exited",
                            lost.started() ? "before it had been served" : "before reading it");
        }
        return cause.sentence();
    }

    private String moment(long at) {
        long later = at - call.sentAt();
        return Words.time(at) + " UTC, " + Words.duration(Math.abs(later)) + (later > 0 ? " after" : " before")
                + " the call was made";
    }
}
