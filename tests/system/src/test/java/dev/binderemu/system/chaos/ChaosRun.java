package dev.binderemu.system.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.binderemu.system.chaos.actor.Vitals;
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

/** Carries a {@link Plan} out, checks every promise of docs/reliability.md, and prints the figures. */
final class ChaosRun {
    /**
     * For the classes and tables that the first faults load, and for the bounded records of deaths and failures.
     * It does not grow with the run, and is half a byte for each call that the long one's driver carries.
     */
    private static final Map<String, Long> ALLOWANCES = Map.of(Vitals.HEAP, 256L);

    private final Plan plan;
    private final Cast cast;
    private final Faults faults;
    private final long started = System.nanoTime();

    private ChaosRun(Plan plan, Cast cast) {
        this.plan = plan;
        this.cast = cast;
        this.faults = new Faults(cast, plan.seed());
    }

    static void play(Plan plan, Path folder) {
        Set<ProcessHandle> before = ProcessHandle.current().descendants().collect(Collectors.toSet());
        System.out.println(plan + " in " + folder);
        try (Cast cast = new Cast(plan, folder)) {
            new ChaosRun(plan, cast).play();
        }
        assertThat(ProcessHandle.current().descendants()).isSubsetOf(before);
    }

    private void play() {
        // A driver starts threads at their first use, so it is measured when it has served everyone and its history is
        // full.
        faults.heal();
        faults.fillHistories();
        endAllButTheDrivers();
        Vitals before = awaitVitals(Role.LASTING_DRIVER, ChaosRun::assertEmpty);
        assertThat(before.get("room-in-history")).isZero();
        faults.heal();
        faults.pauseApps(plan.longPause());
        for (int deck = 0; deck < plan.decks(); deck++) {
            faults.playDeck(plan.callsPerDeck());
            say(cast.calls() + " calls, " + faults.counts());
        }
        Role.CLIENTS.forEach(client -> cast.jvm(client).ask("finish"));
        for (Role driver : Role.DRIVERS) {
            awaitVitals(driver, vitals -> assertThat(vitals.get("transaction")).isZero());
        }
        cast.markFinished();
        endAllButTheDrivers();
        audit();
        awaitVitals(Role.RESTARTED_DRIVER, vitals -> assertAsBefore(vitals, before, Set.of("shared-files")));
        say("the lasting driver before: " + before);
        say("and after: "
                + awaitVitals(
                        Role.LASTING_DRIVER,
                        vitals ->
                                assertAsBefore(vitals, before, vitals.figures().keySet())));
        cast.services().forEach(service -> assertThat(service.log()).doesNotContain("ERROR"));
    }

    /** The service managers go last, to show that they have let go of everything that the apps gave them. */
    private void endAllButTheDrivers() {
        Role.APPS.forEach(cast::kill);
        cast.kill(Role.ZYGOTE);
        for (Role driver : Role.DRIVERS) {
            awaitVitals(
                    driver,
                    vitals -> assertThat(vitals.figures())
                            .containsAllEntriesOf(
                                    Map.of("proc", 1L, "node", 1L, "ref", 0L, "death", 0L, "transaction", 0L)));
        }
        Role.MANAGERS.forEach(cast::kill);
    }

    private static void assertEmpty(Vitals vitals) {
        for (String name : List.of("proc", "thread", "node", "ref", "connections", "charged-bytes", "mapped-files")) {
            assertThat(vitals.get(name)).as("%s in %s", name, vitals).isZero();
        }
    }

    private static void assertAsBefore(Vitals now, Vitals before, Set<String> names) {
        assertEmpty(now);
        for (String name : names) {
            assertThat(now.get(name))
                    .as("%s in %s, after %s", name, now, before)
                    .isLessThanOrEqualTo(before.get(name) + ALLOWANCES.getOrDefault(name, 0L));
        }
    }

    private Vitals awaitVitals(Role driver, Consumer<Vitals> assertion) {
        Vitals[] last = new Vitals[1];
        await().atMost(Jvm.PATIENCE).pollInSameThread().untilAsserted(() -> {
            last[0] = Vitals.parse(cast.jvm(driver).ask("vitals"));
            assertion.accept(last[0]);
        });
        return last[0];
    }

    private void audit() {
        Audit audit = new Audit(cast.journals().stream().map(Journal::read).toList());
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
