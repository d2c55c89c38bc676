package dev.binderemu.activity.internal.state;

import java.time.Duration;
import java.util.List;

/**
 * How long the activity manager waits.
 *
 * @param restart before a service whose process died is started again. Each further death makes it four times as long.
 * @param crashRestart before the restart that follows a second crash. Each further crash adds as much again.
 * @param notResponding for a life-cycle callback to return, before the process is killed
 * @param idleProcess before a process that has nothing left to do is killed
 */
public record ActivityDelays(Duration restart, Duration crashRestart, Duration notResponding, Duration idleProcess) {
    public static final ActivityDelays ANDROID = new ActivityDelays(
            Duration.ofSeconds(1), Duration.ofMinutes(30), Duration.ofSeconds(20), Duration.ofMinutes(30));

    public ActivityDelays {
        for (Duration delay : List.of(restart, crashRestart, notResponding, idleProcess)) {
            if (delay.toMillis() < 1) {
                throw new IllegalArgumentException(
                        "A delay of the activity manager is at least 1 ms, not " + delay + ".");
            }
        }
    }

    public ActivityDelays withRestart(Duration delay) {
        return new ActivityDelays(delay, crashRestart, notResponding, idleProcess);
    }

    public ActivityDelays withCrashRestart(Duration delay) {
        return new ActivityDelays(restart, delay, notResponding, idleProcess);
    }

    public ActivityDelays withNotResponding(Duration delay) {
        return new ActivityDelays(restart, crashRestart, delay, idleProcess);
    }

    public ActivityDelays withIdleProcess(Duration delay) {
        return new ActivityDelays(restart, crashRestart, notResponding, delay);
    }
}
