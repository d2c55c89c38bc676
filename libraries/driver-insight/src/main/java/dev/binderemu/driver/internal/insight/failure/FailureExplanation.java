package dev.binderemu.driver.internal.insight.failure;

import static java.util.Objects.requireNonNullElse;

import dev.binderemu.driver.internal.core.failure.BufferOccupant;
import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.driver.internal.core.failure.ProcessLabel;
import dev.binderemu.driver.internal.core.record.AuthoredNote;
import dev.binderemu.driver.internal.core.record.CallRecord;
import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.driver.internal.insight.text.Wording;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.note.CallNote;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Why one call failed. It is a copy of the facts, so it is put into words without the driver's lock.
 *
 * @param death of the process that the cause names, if that has died
 * @param room what took the room in the transaction, if its sender said
 */
public record FailureExplanation(
        CallView call, FailureCause cause, @Nullable ProcessDeath death, List<String> room) {

    public static FailureExplanation of(CallRecord call, FailureCause cause, RecentDeaths deaths) {
        ProcessLabel dead = deadParty(cause);
        return new FailureExplanation(call.view(), cause, dead == null ? null : deaths.of(dead.pid()), roomIn(call));
    }

    static List<String> roomIn(CallRecord call) {
        return call.notes().stream()
                .map(AuthoredNote::note)
                .filter(note -> note.kind().equals(CallNote.SIZE))
                .flatMap(note -> note.text().lines())
                .map(Wording::plain)
                .toList();
    }

    private static @Nullable ProcessLabel deadParty(FailureCause cause) {
        if (cause instanceof FailureCause.TargetDead dead) {
            return dead.target();
        }
        if (cause instanceof FailureCause.Abandoned abandoned) {
            return abandoned.target();
        }
        return cause instanceof FailureCause.CallerGone gone ? gone.caller() : null;
    }

    /** What goes with a death notice. A proxy repeats it for every later call, so it gives no age. */
    public static String ofDeath(ProcessLabel dead, @Nullable ProcessDeath death) {
        String fact = Wording.plain(new FailureCause.TargetDead(dead).sentence());
        return death == null
                ? fact
                : fact + " " + Wording.sentence("it ended at " + Wording.time(death.at()) + " UTC: " + death.how());
    }

    public List<String> forRoot() {
        return sentences(holder -> true);
    }

    /** A caller learns about the process that it called, about its own uid, and about what lies in its own buffer. */
    public List<String> forCaller(Identity caller) {
        boolean ownBuffer =
                cause instanceof FailureCause.NoSpace full && full.target().pid() == caller.pid();
        return sentences(holder -> caller.privileged()
                || ownBuffer
                || NoSpaceExplanation.isReservedSpace(holder)
                || (!holder.reply() && holder.oldest().from().uid() == caller.uid()));
    }

    private List<String> sentences(Predicate<BufferOccupant> visible) {
        long failedAt = requireNonNullElse(call.endedAt(), call.sentAt());
        if (cause instanceof FailureCause.NoSpace full) {
            return Stream.concat(new NoSpaceExplanation(full, failedAt).sentences(visible).stream(), room.stream())
                    .toList();
        }
        List<String> sentences = new ArrayList<>(List.of(Wording.plain(firstSentence())));
        if (cause instanceof FailureCause.Frozen frozen) {
            long since = frozen.sinceNanos() / 1000;
            sentences.add(Wording.sentence("it was frozen at " + moment(since)));
        } else if (death != null) {
            sentences.add(Wording.sentence("it ended at " + moment(death.at()) + ": " + death.how()));
        }
        if (call.injected() != null && !(cause instanceof FailureCause.Injected)) {
            sentences.add(Wording.sentence("the call was " + call.injected()));
        }
        return sentences;
    }

    private String firstSentence() {
        if (call.oneWay() && cause instanceof FailureCause.Abandoned lost) {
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
        return Wording.time(at) + " UTC, " + Wording.duration(Math.abs(later)) + (later > 0 ? " after" : " before")
                + " the call was made";
    }
}
