package dev.binderemu.driver.internal.core.port;

/** The driver's time. */
public interface Clock {
    /** Monotonic nanoseconds. The machine's clock counts them from 1970, so that contexts agree. */
    long nanos();

    /** Runs {@code action} later, as an entry into the driver of its own, and returns what cancels that. */
    Runnable schedule(long delayMillis, Runnable action);
}
