package dev.binderemu.system.chaos;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** A run that fails leaves its folder, with each JVM's log and journal. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "it counts descriptors and mappings in /proc")
@Timeout(value = 30, unit = TimeUnit.MINUTES)
class ChaosTest {
    private static final long SEED = Long.getLong("chaos.seed", 1);

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    @Test
    void everyPromiseHoldsThroughEveryKindOfFault() {
        ChaosRun.play(new Plan(SEED, 1, 4000, Duration.ZERO, false), folder);
    }

    @Test
    @EnabledIfSystemProperty(named = "binder.ci", matches = "true", disabledReason = "it starts Spring Boot 11 times")
    void everyPromiseHoldsWithTheServicesUnderSpringBoot() {
        ChaosRun.play(new Plan(SEED, 1, 4000, Duration.ZERO, true), folder);
    }

    @Test
    @EnabledIfSystemProperty(named = "chaos.long", matches = "true", disabledReason = "it takes minutes")
    void everyPromiseHoldsForAMillionCalls() {
        ChaosRun.play(new Plan(SEED, 16, 64_000, Duration.ofSeconds(25), false), folder);
    }
}
