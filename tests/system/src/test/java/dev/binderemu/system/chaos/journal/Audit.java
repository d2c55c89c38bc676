package dev.binderemu.system.chaos.journal;

import dev.binderemu.system.chaos.journal.Event.Kind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Holds the journals of a run, one for each JVM, against what the product promises. */
public final class Audit {
    private final Map<Kind, List<Event>> byKind = new EnumMap<>(Kind.class);
    private final List<String> violations = new ArrayList<>();

    public Audit(List<List<Event>> journals) {
        for (List<Event> journal : journals) {
            journal.forEach(event -> all(event.kind()).add(event));
            checkThatCallsEnd(journal);
            checkThatRecipientsFireOnce(journal);
        }
        all(Kind.GARBLED).forEach(call -> report(call.id(), "was garbled"));
        checkThatCallsRunOnce();
        checkOneWayCalls();
        checkThatPausesAreNoDeaths();
    }

    public List<String> violations() {
        return violations;
    }

    public int count(Kind kind) {
        return all(kind).size();
    }

    /** From each SIGKILL of a server to each notice of it, the shortest first. */
    public long[] noticeNanos() {
        Map<Long, Event> kills = byId(Kind.KILLED);
        return all(Kind.NOTIFIED).stream()
                .filter(notice -> kills.containsKey(Journal.jvmOf(notice.subject())))
                .mapToLong(notice -> notice.nanos()
                        - kills.get(Journal.jvmOf(notice.subject())).nanos())
                .filter(nanos -> nanos > 0)
                .sorted()
                .toArray();
    }

    /** Only a kill excuses an open call. Each thread takes part in settling, so a later kill hides no hang. */
    private void checkThatCallsEnd(List<Event> journal) {
        Set<Long> open = new HashSet<>();
        for (Event event : journal) {
            switch (event.kind()) {
                case SENT -> open.add(event.id());
                case ANSWERED, ACCEPTED, FAILED -> open.remove(event.id());
                case FINISHED -> open.forEach(call -> report(call, "never ended"));
                default -> {}
            }
        }
    }

    private void checkThatCallsRunOnce() {
        Set<Long> ran = new HashSet<>();
        for (Kind kind : List.of(Kind.RAN, Kind.RAN_ONE_WAY)) {
            for (Event run : all(kind)) {
                if (!ran.add(run.id())) {
                    report(run.id(), "ran twice");
                }
            }
        }
        for (Event answer : all(Kind.ANSWERED)) {
            if (!ran.contains(answer.id())) {
                report(answer.id(), "was answered and never ran");
            }
        }
    }

    /**
     * A call that was accepted before another was sent to the same object has to run before it, whoever sent them.
     * Settling sends each living object one more, so only the last calls to an object that died may be missing.
     */
    private void checkOneWayCalls() {
        Map<Long, Event> waiting = byId(Kind.ACCEPTED);
        Map<Long, Event> sent = byId(Kind.SENT);
        Map<Long, Long> latestSentToRun = new HashMap<>();
        for (Event run : all(Kind.RAN_ONE_WAY)) {
            Event accepted = waiting.remove(run.id());
            if (accepted != null && wasOvertaken(accepted, latestSentToRun)) {
                report(run.id(), "ran out of order");
            }
            latestSentToRun.merge(run.subject(), sent.get(run.id()).nanos(), Math::max);
        }
        for (Event accepted : waiting.values()) {
            if (wasOvertaken(accepted, latestSentToRun)) {
                report(accepted.id(), "was accepted and lost");
            }
        }
    }

    private static boolean wasOvertaken(Event accepted, Map<Long, Long> latestSentToRun) {
        return accepted.nanos() < latestSentToRun.getOrDefault(accepted.subject(), Long.MIN_VALUE);
    }

    /** A client looks a name up again only when its object is dead, so all links but a name's last have to fire. */
    private void checkThatRecipientsFireOnce(List<Event> journal) {
        Map<Long, Long> lastLinkOfName = new HashMap<>();
        Set<Long> due = new HashSet<>();
        Set<Long> fired = new HashSet<>();
        for (Event event : journal) {
            if (event.kind() == Kind.LINKED) {
                Long former = lastLinkOfName.put(event.subject(), event.id());
                if (former != null) {
                    due.add(former);
                }
            } else if (event.kind() == Kind.NOTIFIED && !fired.add(event.id())) {
                report(event.id(), "fired twice");
            } else if (event.kind() == Kind.SETTLED) {
                due.stream().filter(link -> !fired.contains(link)).forEach(link -> report(link, "never fired"));
                due.clear();
            }
        }
    }

    private void checkThatPausesAreNoDeaths() {
        Map<Long, Event> beginnings = byId(Kind.CALM_BEGAN);
        for (Event end : all(Kind.CALM_ENDED)) {
            for (Event notice : all(Kind.NOTIFIED)) {
                if (notice.nanos() > beginnings.get(end.id()).nanos() && notice.nanos() < end.nanos()) {
                    report(notice.id(), "fired although nothing died");
                }
            }
        }
    }

    private List<Event> all(Kind kind) {
        return byKind.computeIfAbsent(kind, absent -> new ArrayList<>());
    }

    private Map<Long, Event> byId(Kind kind) {
        Map<Long, Event> events = new HashMap<>();
        all(kind).forEach(event -> events.put(event.id(), event));
        return events;
    }

    private void report(long id, String what) {
        violations.add(id % Journal.IDS_PER_JVM + " of JVM " + Journal.jvmOf(id) + " " + what);
    }
}
