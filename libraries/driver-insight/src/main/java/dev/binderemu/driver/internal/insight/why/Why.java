package dev.binderemu.driver.internal.insight.why;

import static java.util.Objects.requireNonNull;

import dev.binderemu.driver.internal.core.view.Call;
import dev.binderemu.driver.internal.core.view.Target;
import dev.binderemu.driver.internal.insight.Snapshot;
import dev.binderemu.driver.internal.insight.failure.FailedCall;
import dev.binderemu.driver.internal.insight.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Explains a whole device: its latest failures, and what is stuck now. */
public record Why(List<Finding> failures, List<Finding> stuck, List<String> faults) {
    public static final int USUAL_FAILURES = 10;

    /** @param maxFailures how many of the latest to tell */
    public static Why of(List<Evidence> contexts, int maxFailures) {
        record Dated(long at, Finding finding) {}
        List<Finding> failures = contexts.stream()
                .flatMap(context -> context.failures().stream()
                        .map(failed -> new Dated(
                                requireNonNull(failed.call().endedAt()), finding(context.snapshot(), failed))))
                .sorted(Comparator.comparingLong(Dated::at))
                .map(Dated::finding)
                .toList();
        List<String> faults = contexts.stream()
                .flatMap(context -> context.faults().stream()
                        .filter(fault -> !fault.spent())
                        .map(fault -> Words.plain("[%s] Fault %d is injected: %s."
                                .formatted(
                                        context.snapshot().context(),
                                        fault.id(),
                                        fault.spec().describe()))))
                .toList();
        return new Why(
                failures.subList(Math.max(0, failures.size() - maxFailures), failures.size()),
                stuck(contexts.stream().map(Evidence::snapshot).toList()),
                faults);
    }

    /** The gravest first. */
    public static List<Finding> stuck(List<Snapshot> contexts) {
        List<Scene> scenes = contexts.stream().map(Scene::new).toList();
        Waits waits = new Waits(scenes);
        Deadlocks deadlocks = new Deadlocks(waits);
        Stream<Finding> local = scenes.stream()
                .flatMap(scene ->
                        Stream.concat(new Stalls(scene, waits, deadlocks).findings(), new Leaks(scene).findings()));
        return Stream.concat(deadlocks.findings(), local)
                .sorted(Comparator.comparing(Finding::type))
                .toList();
    }

    private static Finding finding(Snapshot context, FailedCall failed) {
        Call call = failed.call();
        Target object = call.object();
        String service = object == null || object.services().isEmpty()
                ? ""
                : ", service '" + object.services().get(0) + "',";
        String headline = "a %s of %s from %s to %s%s%s failed %s ago%s"
                .formatted(
                        Words.kind(call),
                        Words.bytes(call.bytes()),
                        Words.process(call.from()),
                        Words.method(call),
                        call.to() == null ? "" : " in " + Words.process(call.to()),
                        service,
                        Words.duration(context.takenAt() - requireNonNull(call.endedAt())),
                        failed.times() == 1 ? "" : ", the last of " + failed.times() + " like it");
        List<Integer> pids = Stream.of(call.from(), call.to())
                .filter(Objects::nonNull)
                .map(Call.Side::pid)
                .toList();
        return new Finding(
                Finding.Type.FAILED_CALL,
                context.context(),
                pids,
                List.of(call.id()),
                Words.sentence(headline),
                failed.explanation());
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
