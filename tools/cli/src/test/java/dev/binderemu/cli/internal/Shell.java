package dev.binderemu.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A user's terminal: it runs the real script, with a device's folder of its own and no locale. */
final class Shell {
    static final Duration PATIENCE = Duration.ofMinutes(2);
    static final Path DISTRIBUTION = Path.of("target/distribution/binder").toAbsolutePath();

    private final Path script;
    private final Path directory;
    private final Map<String, String> variables = new HashMap<>();

    record Result(int status, String out, String err) {
        /** Standard output, of a command that must have succeeded. */
        String ok() {
            assertThat(status).as(err).isZero();
            return out;
        }

        void failsWith(int expected, String... words) {
            assertThat(status).as(err).isEqualTo(expected);
            assertThat(out).isEmpty();
            assertThat(err).hasLineCount(1).contains(words);
        }
    }

    record Job(Process process, Path out, Path err) {
        String outSoFar() {
            return read(out);
        }

        /** SIGTERM. The JVM takes it as it takes Ctrl-C, which a build in the background would have us ignore. */
        Result interrupt() {
            process.destroy();
            return finish();
        }

        Result finish() {
            return new Result(process.onExit().join().exitValue(), read(out), read(err));
        }
    }

    Shell(Path directory) {
        this(DISTRIBUTION.resolve("bin/binder"), directory);
    }

    Shell(Path script, Path directory) {
        this.script = script;
        this.directory = directory;
        with("BINDER_HOME", home().toString()).with("LC_ALL", "C").with("JAVA_HOME", System.getProperty("java.home"));
    }

    Shell with(String variable, String value) {
        variables.put(variable, value);
        return this;
    }

    Path home() {
        return directory.resolve("the home");
    }

    Result binder(String... arguments) {
        return start(arguments).finish();
    }

    Job start(String... arguments) {
        List<String> command = new ArrayList<>(List.of(script.toString()));
        command.addAll(List.of(arguments));
        try {
            Path out = Files.createTempFile(directory, "out", null);
            Path err = Files.createTempFile(directory, "err", null);
            ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
            builder.environment().putAll(variables);
            return new Job(
                    builder.redirectOutput(out.toFile())
                            .redirectError(err.toFile())
                            .start(),
                    out,
                    err);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A process that has ended, but that nobody has reaped, has no command any more. */
    static void awaitGone(List<ProcessHandle> processes) {
        await().atMost(PATIENCE)
                .until(() -> processes.stream()
                        .allMatch(process -> process.info().command().isEmpty()));
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
