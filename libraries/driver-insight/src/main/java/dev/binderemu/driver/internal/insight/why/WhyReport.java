package dev.binderemu.driver.internal.insight.why;

import static java.util.Objects.requireNonNull;

import dev.binderemu.driver.internal.core.failure.ProcessLabel;
import dev.binderemu.driver.internal.core.view.CallTarget;
import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.driver.internal.insight.ContextSnapshot;
import dev.binderemu.driver.internal.insight.failure.NoteQuotes;
import dev.binderemu.driver.internal.insight.failure.NotedCall;
import dev.binderemu.driver.internal.insight.text.Wording;
import dev.binderemu.protocol.internal.note.CallNote;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Explains a whole device: its latest failures, and what is stuck now. */
public record WhyReport(List<Finding> failures, List<Finding> stuck, List<String> faults) {
    public static final int USUAL_FAILURES = 10;

    private record Dated(long at, Finding finding) {}

    /** @param maxFailures how many of the latest to tell */
    public static WhyReport of(List<ContextEvidence> contexts, int maxFailures) {
        List<Finding> failures = contexts.stream()
                .flatMap(WhyReport::failuresOf)
                .sorted(Comparator.comparingLong(Dated::at))
                .map(Dated::finding)
                .toList();
        List<String> faults = contexts.stream()
                .flatMap(context -> context.faults().stream()
                        .filter(fault -> !fault.spent())
                        .map(fault -> Wording.plain("[%s] Fault %d is injected: %s."
                                .formatted(
                                        context.snapshot().context(),
                                        fault.id(),
                                        fault.spec().describe()))))
                .toList();
        return new WhyReport(
                failures.subList(Math.max(0, failures.size() - maxFailures), failures.size()),
                stuck(contexts.stream().map(ContextEvidence::snapshot).toList()),
                faults);
    }

    /** The gravest first. */
    public static List<Finding> stuck(List<ContextSnapshot> contexts) {
        List<SnapshotIndex> scenes = contexts.stream().map(SnapshotIndex::new).toList();
        WaitingThreads waits = new WaitingThreads(scenes);
        DeadlockFinder deadlocks = new DeadlockFinder(waits);
        Stream<Finding> local = scenes.stream()
                .flatMap(index -> Stream.concat(
                        new StallFinder(index, waits, deadlocks).findings(), new LeakFinder(index).findings()));
        return Stream.concat(deadlocks.findings(), local)
                .sorted(Comparator.comparing(Finding::type))
                .toList();
    }

    private static Stream<Dated> failuresOf(ContextEvidence context) {
        Stream<Dated> inDriver = context.failures().stream()
                .map(failed -> failure(
                        Finding.Type.FAILED_CALL,
                        context.snapshot(),
                        failed.call(),
                        requireNonNull(failed.call().endedAt()),
                        failed.times(),
                        failed.explanation()));
        Map<Object, List<NotedCall>> byCall = context.notes().stream()
                .collect(Collectors.groupingBy(
                        noted -> noted.call() == null ? noted : noted.call().id(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return Stream.concat(inDriver, byCall.values().stream().map(notes -> aboveDriver(context.snapshot(), notes)));
    }

    /** @param notes all that was said of one call */
    private static Dated aboveDriver(ContextSnapshot context, List<NotedCall> notes) {
        NotedCall last = notes.get(notes.size() - 1);
        List<String> quotes = NoteQuotes.of(notes.stream().map(NotedCall::said).toList());
        if (last.call() != null) {
            long times = notes.stream().mapToLong(NotedCall::times).min().orElseThrow();
            return failure(Finding.Type.NOTED_CALL, context, last.call(), last.at(), times, quotes);
        }
        CallNote note = last.said().note();
        ProcessLabel author = last.said().author();
        boolean crash = note.kind().equals(CallNote.CRASH);
        String headline = "%s %s %s ago%s"
                .formatted(
                        author,
                        crash ? "crashed with " + note.text() : "had a failure outside any call",
                        Wording.duration(context.takenAt() - last.at()),
                        repeats(last.times()));
        return new Dated(
                last.at(),
                new Finding(
                        Finding.Type.NOTED_CALL,
                        context.context(),
                        List.of(author.pid()),
                        List.of(),
                        Wording.sentence(headline),
                        crash ? NoteQuotes.stackOf(note).toList() : quotes));
    }

    private static String repeats(long times) {
        return times == 1 ? "" : ", the last of " + times + " like it";
    }

    private static Dated failure(
            Finding.Type type, ContextSnapshot context, CallView call, long at, long times, List<String> details) {
        CallTarget object = call.object();
        String service = object == null || object.services().isEmpty()
                ? ""
                : ", service '" + object.services().get(0) + "',";
        String headline = "a %s of %s from %s to %s%s%s failed %s ago%s"
                .formatted(
                        Wording.kind(call),
                        Wording.bytes(call.bytes()),
                        Wording.process(call.from()),
                        Wording.method(call),
                        call.to() == null ? "" : " in " + Wording.process(call.to()),
                        service,
                        Wording.duration(context.takenAt() - at),
                        repeats(times));
        List<Integer> pids = Stream.of(call.from(), call.to())
                .filter(Objects::nonNull)
                .map(CallView.Side::pid)
                .toList();
        return new Dated(
                at,
                new Finding(type, context.context(), pids, List.of(call.id()), Wording.sentence(headline), details));
    }

    public boolean hasNothingToSay() {
        return failures.isEmpty() && stuck.isEmpty() && faults.isEmpty();
    }

    public String text() {
        return section(failures, "Latest failures, oldest first:", "No call has failed.") + "\n"
                + section(stuck, "Stuck now:", "Nothing is stuck.")
                + (faults.isEmpty() ? "" : "\n" + String.join("\n", faults) + "\n");
    }

    private static String section(List<Finding> findings, String heading, String ifNone) {
        return findings.isEmpty()
                ? ifNone + "\n"
                : heading + "\n\n" + findings.stream().map(Finding::text).collect(Collectors.joining("\n"));
    }
}
