package dev.binderemu.activity.internal.service;

import dev.binderemu.activity.internal.state.ActivityDelays;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/** How long a service waits before each restart. The numbers are Android 14's. */
final class RestartBackoff {
    static final int MAX_CRASHES = 16;

    private static final int FACTOR = 4;
    /** A service that has run for this long is healthy again. */
    private static final Duration STABLE_RUN = Duration.ofMinutes(1);
    /** A crash this soon after a start continues a series. */
    private static final Duration CRASH_SERIES = Duration.ofMinutes(2);

    private static final Duration LONGEST = Duration.ofDays(30);

    private final Supplier<ActivityDelays> settings;
    private Duration last = Duration.ZERO;
    private int crashes;

    RestartBackoff(Supplier<ActivityDelays> settings) {
        this.settings = settings;
    }

    int crashes() {
        return crashes;
    }

    /** Someone has asked for the service anew. */
    void reset() {
        last = Duration.ZERO;
    }

    /**
     * Counts a death. Returns the wait before the restart, or nothing if the service is given up.
     *
     * @param ranFor how long the instance lived
     * @param interrupted how long it had worked on a start that it will get again. The wait is at least twice that.
     */
    Optional<Duration> afterDeath(boolean crashed, Duration ranFor, Duration interrupted) {
        if (crashed) {
            crashes = ranFor.compareTo(CRASH_SERIES) > 0 ? 1 : crashes + 1;
        }
        if (crashes >= MAX_CRASHES) {
            return Optional.empty();
        }
        ActivityDelays delays = settings.get();
        // A test that shortens the first delay shortens this one in proportion.
        Duration lostWork =
                interrupted.multipliedBy(2 * delays.restart().toMillis()).dividedBy(1_000);
        Duration least = max(delays.restart(), lostWork);
        if (last.isZero()) {
            last = least;
        } else if (crashes > 1) {
            last = delays.crashRestart().multipliedBy(crashes - 1);
        } else if (ranFor.compareTo(max(STABLE_RUN, lostWork)) > 0) {
            last = least;
        } else if (last.compareTo(LONGEST) < 0) {
            last = max(least, last.multipliedBy(FACTOR));
        }
        return Optional.of(last);
    }

    private static Duration max(Duration one, Duration other) {
        return one.compareTo(other) > 0 ? one : other;
    }
}
