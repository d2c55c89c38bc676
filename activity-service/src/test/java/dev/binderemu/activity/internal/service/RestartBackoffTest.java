package dev.binderemu.activity.internal.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.activity.internal.state.ActivityDelays;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class RestartBackoffTest {
    private final RestartBackoff backoff = new RestartBackoff(() -> ActivityDelays.ANDROID);

    private long secondsAfter(boolean crashed, int ranSeconds) {
        return backoff.afterDeath(crashed, Duration.ofSeconds(ranSeconds), Duration.ZERO)
                .orElseThrow()
                .toSeconds();
    }

    @Test
    void theWaitStartsAtASecondGrowsFourfoldAndStartsOverAfterAMinuteOfLife() {
        assertThat(List.of(
                        secondsAfter(false, 1),
                        secondsAfter(false, 1),
                        secondsAfter(false, 1),
                        secondsAfter(false, 61)))
                .containsExactly(1L, 4L, 16L, 1L);
    }

    @Test
    void eachFurtherCrashAddsHalfAnHourUnlessTheServiceHadLivedForTwoMinutes() {
        assertThat(List.of(
                        secondsAfter(true, 1), secondsAfter(true, 1), secondsAfter(true, 1), secondsAfter(true, 121)))
                .containsExactly(1L, 1800L, 3600L, 1L);
    }

    @Test
    void workThatWillBeRepeatedDoublesTheWait() {
        assertThat(backoff.afterDeath(false, Duration.ofSeconds(9), Duration.ofSeconds(5)))
                .contains(Duration.ofSeconds(10));
    }
}
