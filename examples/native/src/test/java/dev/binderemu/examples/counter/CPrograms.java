package dev.binderemu.examples.counter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.binderemu.testkit.BinderDevice;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds this module's C programs. Where they cannot be built or run, a test skips itself, except in CI. */
final class CPrograms {
    private static final Map<List<String>, Path> BUILT = new HashMap<>();

    private CPrograms() {}

    static synchronized Path build(String source, String... options) throws IOException, InterruptedException {
        requireSupport();
        List<String> command = new ArrayList<>(
                List.of("cc", "-Wall", "-Wextra", "-pthread", "-Isrc/main/c", "src/main/c/ipc.c", source));
        command.addAll(List.of(options));
        if (!BUILT.containsKey(command)) {
            String name = Path.of(source).getFileName().toString().replace(".c", "");
            Path program = Files.createDirectories(Path.of("target", "c" + String.join("", options)))
                    .resolve(name);
            ProcessBuilder compiler = new ProcessBuilder(new ArrayList<>(command)).redirectErrorStream(true);
            compiler.command().addAll(List.of("-o", program.toString()));
            compile(compiler);
            BUILT.put(command, program.toAbsolutePath());
        }
        return BUILT.get(command);
    }

    static void requireSupport() {
        BinderDevice.whyNoNativePrograms().ifPresent(CPrograms::skip);
    }

    private static void compile(ProcessBuilder compiler) throws IOException, InterruptedException {
        Process running;
        try {
            running = compiler.start();
        } catch (IOException e) {
            skip("There is no C compiler: " + e.getMessage());
            return;
        }
        String said = new String(running.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(running.waitFor()).as(said).isZero();
    }

    private static void skip(String reason) {
        assumeTrue(Boolean.getBoolean("binder.ci"), reason);
        throw new AssertionError(reason);
    }
}
