package dev.binderemu.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Library;
import dev.binderemu.system.device.Jvm;
import dev.binderemu.system.device.OneContext;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program on the released runtime joins today's device, and talks to a program on today's runtime. */
@EnabledIfSystemProperty(named = "binder.ci", matches = "true", disabledReason = "it needs .ci/build-release")
class ReleasedRuntimeTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "shared memory: {0}")
    @ValueSource(booleans = {true, false})
    void callsCallbacksDescriptorsAndDeathsCrossBothWays(boolean sharedMemory) {
        Path release = Path.of(System.getProperty("binder.release"));
        String released = String.join(
                File.pathSeparator,
                release.resolve("runtime.jar").toString(),
                release.resolve("protocol.jar").toString(),
                Jvm.locationOf(Library.class),
                Jvm.locationOf(ReleasedProgram.class));
        String expected = ReleasedProgram.LARGE + " bytes, the callback" + (sharedMemory ? ", 7" : "");

        try (OneContext device = new OneContext(folder.resolve("home"));
                Jvm old = start(device, "old", released, sharedMemory)) {
            try (Jvm current = start(device, "current", System.getProperty("java.class.path"), sharedMemory)) {
                assertThat(Path.of(old.answer())).isEqualTo(release.resolve("runtime.jar"));
                assertThat(current.answer()).doesNotStartWith(release.toString());

                assertThat(old.ask("current")).isEqualTo(expected);
                assertThat(current.ask("old")).isEqualTo(expected);
            }
            assertThat(old.answer()).isEqualTo("died");
        }
    }

    private Jvm start(OneContext device, String name, String classPath, boolean sharedMemory) {
        List<String> options = List.of("-cp", classPath, "-Dbinder.transport=" + (sharedMemory ? "auto" : "tcp"));
        return new Jvm(
                Jvm.command(ReleasedProgram.class, options, List.of(name, String.valueOf(sharedMemory))),
                Map.of("BINDER_HOME", device.folder().toString()),
                folder.resolve(name + ".log"));
    }
}
