package dev.binderemu.testkit;

import dev.binderemu.activity.internal.state.ActivityDelays;
import java.time.Duration;

/** How long a device's activity manager waits. The defaults are Android 14's. A change holds for the waits that follow. */
public final class AppDelays {
    private volatile ActivityDelays delays = ActivityDelays.ANDROID;

    AppDelays() {}

    /** Before a service whose process died is restarted: 1 s, and four times as long after each further death. */
    public synchronized AppDelays restart(Duration delay) {
        delays = delays.withRestart(delay);
        return this;
    }

    /** Before the restart that follows a second uncaught exception: 30 minutes, and as much more for each further one. */
    public synchronized AppDelays crashRestart(Duration delay) {
        delays = delays.withCrashRestart(delay);
        return this;
    }

    /** For a service's callback to return, before its process is killed as not responding: 20 s. */
    public synchronized AppDelays notResponding(Duration timeout) {
        delays = delays.withNotResponding(timeout);
        return this;
    }

    /** Before a process with no running component is killed: 30 minutes. */
    public synchronized AppDelays idleProcess(Duration timeout) {
        delays = delays.withIdleProcess(timeout);
        return this;
    }

    ActivityDelays current() {
        return delays;
    }
}
