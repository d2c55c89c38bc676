package dev.binderemu.system.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.binderemu.system.chaos.actor.ResourceCounts;
import dev.binderemu.system.chaos.journal.Audit;
import dev.binderemu.system.chaos.journal.Event.Kind;
import dev.binderemu.system.chaos.journal.Journal;
import dev.binderemu.system.device.Jvm;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Carries a {@link Plan} out, checks every promise of docs/reference/reliability.md, and prints the figures. */
final class ChaosRun {
    /**
     * For the classes and tables that the first faults load, and for the bounded records of deaths and failures.
     * It does not grow with the run, and is one byte for each call that the long one's driver carries.
     */
    private static final Map<String, Long> ALLOWANCES = Map.of(ResourceCounts.HEAP, 512L);

    private final Plan plan;
    private final ChaosProcesses processes;
    private final Faults faults;
    private final long started = System.nanoTime();

    private ChaosRun(Plan plan, ChaosProcesses processes) {
        this.plan = plan;
        this.processes = processes;
        this.faults = new Faults(processes, plan.seed());
    }

    static void play(Plan plan, Path folder) {
        Set<ProcessHandle> before = ProcessHandle.current().descendants().collect(Collectors.toSet());
        System.out.println(plan + " in " + folder);
        try (ChaosProcesses processes = new ChaosProcesses(plan, folder)) {
            new ChaosRun(plan, processes).play();
        }
        assertThat(ProcessHandle.current().descendants()).isSubsetOf(before);
    }

    private void play() {
        // A driver starts threads at their first use, so it is measured when it has served everyone and its history is
        // full.
        faults.heal();
        faults.fillHistories();
        endAllButTheDrivers();
        ResourceCounts before = awaitVitals(Role.LASTING_DRIVER, ChaosRun::assertEmpty);
        assertThat(before.get("room-in-history")).isZero();
        faults.heal();
        faults.pauseApps(plan.longPause());
        for (int deck = 0; deck < plan.decks(); deck++) {
            faults.playDeck(plan.callsPerDeck());
            say(processes.calls() + " calls, " + faults.counts());
        }
        Role.CLIENTS.forEach(client -> processes.jvm(client).ask("finish"));
        for (Role driver : Role.DRIVERS) {
            awaitVitals(driver, vitals -> assertThat(vitals.get("transaction")).isZero());
        }
        processes.markFinished();
        endAllButTheDrivers();
        audit();
        awaitVitals(Role.RESTARTED_DRIVER, vitals -> assertAsBefore(vitals, before, Set.of("shared-files")));
        say("the lasting driver before: " + before);
        say("and after: "
                + awaitVitals(
                        Role.LASTING_DRIVER,
                        vitals ->
                                assertAsBefore(vitals, before, vitals.figures().keySet())));
        processes.services().forEach(service -> assertThat(service.log()).doesNotContain("ERROR"));
    }

    /** The service managers go last, to show that they have let go of everything that the apps gave them. */
    private void endAllButTheDrivers() {
        Role.APPS.forEach(processes::kill);
        processes.kill(Role.ZYGOTE);
        for (Role driver : Role.DRIVERS) {
            awaitVitals(
                    driver,
                    vitals -> assertThat(vitals.figures())
                            .containsAllEntriesOf(
                                    Map.of("proc", 1L, "node", 1L, "ref", 0L, "death", 0L, "transaction", 0L)));
        }
        Role.MANAGERS.forEach(processes::kill);
    }

    private static void assertEmpty(ResourceCounts vitals) {
        for (String name : List.of("proc", "thread", "node", "ref", "connections", "charged-bytes", "mapped-files")) {
            assertThat(vitals.get(name)).as("%s in %s", name, vitals).isZero();
        }
    }

    private static void assertAsBefore(ResourceCounts now, ResourceCounts before, Set<String> names) {
        assertEmpty(now);
        for (String name : names) {
            assertThat(now.get(name))
                    .as("%s in %s, after %s", name, now, before)
                    .isLessThanOrEqualTo(before.get(name) + ALLOWANCES.getOrDefault(name, 0L));
        }
    }

    private ResourceCounts awaitVitals(Role driver, Consumer<ResourceCounts> assertion) {
        ResourceCounts[] last = new ResourceCounts[1];
        await().atMost(Jvm.PATIENCE).pollInSameThread().untilAsserted(() -> {
            last[0] = ResourceCounts.parse(processes.jvm(driver).ask("vitals"));
            assertion.accept(last[0]);
        });
        return last[0];
    }

    private void audit() {
        Audit audit = new Audit(processes.journals().stream().map(Journal::read).toList());
        for (Kind kind : List.of(Kind.SENT, Kind.ANSWERED, Kind.ACCEPTED, Kind.FAILED, Kind.LINKED, Kind.NOTIFIED)) {
            say(kind + " " + audit.count(kind));
            assertThat(audit.count(kind)).as(kind.name()).isPositive();
        }
        long[] delays = audit.noticeNanos();
        if (delays.length > 0) {
            say("from SIGKILL to a death notice: median %.1f ms, at most %.1f ms"
                    .formatted(delays[delays.length / 2] / 1e6, delays[delays.length - 1] / 1e6));
        }
        assertThat(audit.violations()).isEmpty();
    }

    private void say(String text) {
        System.out.println(Duration.ofNanos(System.nanoTime() - started).toSeconds() + " s: " + text);
    }
}
