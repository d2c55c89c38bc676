package dev.binderemu.activity.internal.boot;

import static java.util.Objects.requireNonNullElse;

import dev.binderemu.activity.internal.state.ActivityDelays;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * The settings under {@code binder.activity}. {@link ActivityDelays} explains the delays.
 *
 * @param sslBundle the SSL bundle that trusts the driver
 */
@ConfigurationProperties("binder.activity")
public record ActivityProperties(
        @Nullable String sslBundle,
        @Nullable Duration restartDelay,
        @Nullable Duration crashRestartDelay,
        @Nullable Duration notRespondingTimeout,
        @Nullable Duration idleProcessTimeout) {
    ActivityDelays delays() {
        ActivityDelays usual = ActivityDelays.ANDROID;
        return new ActivityDelays(
                requireNonNullElse(restartDelay, usual.restart()),
                requireNonNullElse(crashRestartDelay, usual.crashRestart()),
                requireNonNullElse(notRespondingTimeout, usual.notResponding()),
                requireNonNullElse(idleProcessTimeout, usual.idleProcess()));
    }
}
