package dev.binderemu.driver.internal.core.port;

/** The driver's time. */
public interface Clock {
    /** Monotonic nanoseconds. */
    long nanos();

    /** Runs {@code action} later, as an entry into the driver of its own, and returns what cancels that. */
    Runnable schedule(long delayMillis, Runnable action);
}
