package dev.binderemu.system.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.binderemu.driver.internal.insight.history.CallHistory;
import dev.binderemu.system.chaos.actor.Actor;
import dev.binderemu.system.chaos.journal.Event;
import dev.binderemu.system.device.Jvm;
import dev.binderemu.system.device.Signals;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;

/** Deals out faults in rounds. Those of a round overlap, and after each the device has to heal. */
final class Faults {
    private static final int STORMS_PER_DECK = 4;
    private static final int MAX_GAP_MILLIS = 60;

    private final ChaosProcesses processes;
    private final Random random;
    private final Map<String, Integer> counts = new TreeMap<>();
    private long callsDue;

    Faults(ChaosProcesses processes, long seed) {
        this.processes = processes;
        this.random = new Random(seed);
    }

    Map<String, Integer> counts() {
        return counts;
    }

    /** Every fault for every role that it applies to, in an order that the seed fixes. */
    void playDeck(long callsPerDeck) {
        List<Role> victims = new ArrayList<>(List.of(Role.values()));
        victims.remove(Role.LASTING_DRIVER);
        victims.addAll(Role.APPS);
        Collections.shuffle(victims, random);
        for (int storm = 0; storm < STORMS_PER_DECK; storm++) {
            awaitCalls(callsPerDeck / STORMS_PER_DECK);
            cutConnections(storm);
            storm(victims.subList(
                    storm * victims.size() / STORMS_PER_DECK, (storm + 1) * victims.size() / STORMS_PER_DECK));
        }
        List<Role> all = new ArrayList<>(List.of(Role.values()));
        Collections.shuffle(all, random);
        calm(() -> {
            all.forEach(role -> pause(List.of(role), gap()));
            freeze(gap());
        });
    }

    /** Leaves every app stopped, and the forked one frozen, for longer than any default silence. */
    void pauseApps(Duration time) {
        List<Role> stopped = new ArrayList<>(Role.APPS);
        stopped.remove(Role.SERVER_FORKED);
        calm(() -> whileFrozen(() -> pause(stopped, time)));
    }

    /** Half of the calls go to each driver. */
    void fillHistories() {
        awaitCalls(CallHistory.DEFAULT_CAPACITY * 9L / 4);
    }

    /** However slow the machine is, this many calls lie between one round's faults and the next's. */
    private void awaitCalls(long count) {
        callsDue += count;
        await().atMost(Jvm.PATIENCE.multipliedBy(2)).pollInSameThread().until(() -> processes.calls() >= callsDue);
    }

    private void cutConnections(int turn) {
        Role app = turn % 2 == 0 ? Role.SERVER_TCP : Role.CLIENT_TCP;
        processes.proxy(app, any(Actor.CONTEXTS)).cutNextFrame(random.nextDouble());
        Role manager = any(Role.MANAGERS);
        switch (turn) {
            case 0 -> processes.proxy(Role.CLIENT_SHM, any(Actor.CONTEXTS)).cutOldestConnection();
            case 1 -> processes.proxy(Role.SERVER_SHM, any(Actor.CONTEXTS)).cutOldestConnection();
            case 2 -> processes.proxy(Role.CLIENT_TCP, any(Actor.CONTEXTS)).cutOldestConnection();
            default -> processes.proxy(manager, manager.context).cutOldestConnection();
        }
        count("cuts", 2);
    }

    /** Kills while some process is stopped, which may be one of the victims. */
    private void storm(List<Role> victims) {
        Role stopped = any(List.of(Role.values()));
        Signals.stop(processes.handle(stopped));
        count("stops", 1);
        for (Role fuzzed : victims) {
            sleep(gap());
            if (processes.isRunning(fuzzed)) {
                processes.kill(fuzzed);
                count("kills", 1);
            }
        }
        if (processes.isRunning(stopped)) {
            Signals.resume(processes.handle(stopped));
        }
        heal();
    }

    private void calm(Runnable pauses) {
        long id = processes.journal().newId();
        processes.journal().write(Event.Kind.CALM_BEGAN, id, 0);
        pauses.run();
        heal();
        processes.journal().write(Event.Kind.CALM_ENDED, id, 0);
    }

    private void pause(List<Role> roles, Duration time) {
        roles.forEach(role -> Signals.stop(processes.handle(role)));
        sleep(time);
        roles.forEach(role -> Signals.resume(processes.handle(role)));
        count("stops", roles.size());
    }

    private void freeze(Duration time) {
        whileFrozen(() -> sleep(time));
    }

    /** A driver refuses to freeze an app whose calls do not end soon enough. */
    private void whileFrozen(Runnable action) {
        Jvm zygote = processes.jvm(Role.ZYGOTE);
        await().atMost(Jvm.PATIENCE).until(() -> zygote.ask("freeze"), pid -> pid.matches("\\d+"));
        action.run();
        assertThat(zygote.ask("thaw")).containsOnlyDigits();
        count("freezes", 1);
    }

    /** Returns when every thread of each client has reached every server again, over the transport that it should. */
    void heal() {
        processes.startMissing();
        Role.CLIENTS.forEach(client -> processes.jvm(client).tell("settle"));
        for (Role client : Role.CLIENTS) {
            assertThat(processes.jvm(client).answer())
                    .as("whether %s uses shared memory", client)
                    .isEqualTo(String.valueOf(!client.usesTcp()));
        }
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Duration gap() {
        return Duration.ofMillis(random.nextInt(MAX_GAP_MILLIS));
    }

    private static void sleep(Duration time) {
        long end = System.nanoTime() + time.toNanos();
        while (end - System.nanoTime() > 0) {
            LockSupport.parkNanos(end - System.nanoTime());
        }
    }

    private void count(String fault, int more) {
        counts.merge(fault, more, Integer::sum);
    }
}
