package dev.binderemu.replay.internal.backend;

import dev.binderemu.driver.internal.core.port.Clock;

/** Makes a transcript the same at any speed: nothing ages, and no timeout ever runs out. */
public final class StoppedClock implements Clock {
    @Override
    public long nanos() {
        return 0;
    }

    @Override
    public Runnable schedule(long delayMillis, Runnable action) {
        return () -> {};
    }
}
