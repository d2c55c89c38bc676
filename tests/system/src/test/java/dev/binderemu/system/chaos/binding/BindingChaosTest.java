package dev.binderemu.system.chaos.binding;

import dev.binderemu.testkit.BinderDevice;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** A run that fails leaves its folder, with each service instance's journal. */
@Timeout(value = 30, unit = TimeUnit.MINUTES)
class BindingChaosTest {
    private static final long SEED = Long.getLong("chaos.seed", 1);

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path journals;

    @Test
    void noCallbackIsLostAndNoSimulatedProcessIsLeftBehind() throws IOException {
        play(Integer.getInteger("chaos.rounds", 12), false);
    }

    @Test
    @EnabledIfSystemProperty(named = "binder.ci", matches = "true", disabledReason = "it starts dozens of JVMs")
    void noCallbackIsLostAndNoJvmIsLeftBehind() throws IOException {
        play(3, true);
    }

    private void play(int rounds, boolean forked) throws IOException {
        System.setProperty(JournalingService.FOLDER_PROPERTY, journals.toString());
        try (BinderDevice device = BinderDevice.start()) {
            new BindingChaosRun(device, journals, forked).play(SEED, rounds);
        } finally {
            System.clearProperty(JournalingService.FOLDER_PROPERTY);
        }
    }
}
