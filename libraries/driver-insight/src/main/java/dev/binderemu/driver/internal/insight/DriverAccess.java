package dev.binderemu.driver.internal.insight;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The driver's lock, as those who only look or ask use it. */
public interface DriverAccess {
    /** Runs {@code action} as one entry into the driver, after the calls that are waiting to enter. */
    <T extends @Nullable Object> T enter(Supplier<T> action);
}
