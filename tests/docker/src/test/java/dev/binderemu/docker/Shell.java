package dev.binderemu.docker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs one program, with further arguments each time, at the root of the checkout. */
record Shell(List<String> program, Map<String, String> variables) {
    static final Shell DOCKER = new Shell(List.of("docker"), Map.of());

    private static final int PATIENCE_MINUTES = 20;

    /** Both of its streams, of a command that must succeed. */
    String run(String... arguments) {
        List<String> command =
                Stream.concat(program.stream(), Stream.of(arguments)).toList();
        try {
            Path log = Files.createTempFile(Path.of("target"), "command", ".log");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(Path.of("../..").toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toAbsolutePath().toFile());
            builder.environment().putAll(variables);
            int status = await(builder.start());
            String said = Files.readString(log);
            Files.delete(log);
            assertThat(status).as("%s said:%n%s", command, said).isZero();
            return said;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int await(Process process) throws IOException {
        process.getOutputStream().close();
        try {
            return process.onExit()
                    .orTimeout(PATIENCE_MINUTES, TimeUnit.MINUTES)
                    .join()
                    .exitValue();
        } finally {
            process.destroyForcibly();
        }
    }
}
