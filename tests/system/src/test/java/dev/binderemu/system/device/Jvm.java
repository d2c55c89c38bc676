package dev.binderemu.system.device;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;

/** A child JVM that answers each line of its input with a line of output, and logs to a file. */
public final class Jvm implements AutoCloseable {
    public static final Duration PATIENCE = Duration.ofSeconds(120);
    public static final List<String> QUICK_START =
            List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xmx128m");
    /** Sends warnings to the log file. */
    public static final String LOGGING = String.valueOf(Jvm.class.getResource("logback-child.xml"));

    private final Process process;
    private final BufferedReader answers;
    private final Path log;

    /** @param environment replaces the {@code BINDER_} variables of this JVM */
    public Jvm(List<String> command, Map<String, String> environment, Path log) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(log.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("BINDER_"));
        builder.environment().putAll(environment);
        try {
            this.process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        this.answers = process.inputReader(StandardCharsets.UTF_8);
        this.log = log;
    }

    /** The command line for a class on the tests' class path. */
    public static List<String> command(Class<?> main, List<String> options, List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(QUICK_START);
        command.addAll(List.of("-XX:+ExitOnOutOfMemoryError", "-cp", System.getProperty("java.class.path")));
        // Reactor starts a thread for each processor bit by bit, which on a large machine would look like a leak.
        command.add("-XX:ActiveProcessorCount=2");
        command.add("-Dlogback.configurationFile=" + LOGGING);
        command.addAll(options);
        command.add(main.getName());
        command.addAll(arguments);
        return command;
    }

    /** The jar or folder that a class came from. */
    public static String locationOf(Class<?> member) {
        String url = member.getProtectionDomain().getCodeSource().getLocation().toString();
        return Path.of(URI.create(url)).toString();
    }

    public ProcessHandle handle() {
        return process.toHandle();
    }

    public String ask(String command) {
        tell(command);
        return answer();
    }

    public void tell(String command) {
        try {
            process.getOutputStream().write((command + "\n").getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
        } catch (IOException e) {
            throw failure("has ended", e);
        }
    }

    public String answer() {
        try {
            String line = CompletableFuture.supplyAsync(this::readLine, task -> new Thread(task).start())
                    .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                    .join();
            if (line == null) {
                throw failure("has ended", null);
            }
            return line;
        } catch (CompletionException e) {
            throw failure("does not answer", e);
        }
    }

    private String readLine() {
        try {
            return answers.readLine();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private AssertionError failure(String what, Throwable cause) {
        String text = log();
        return new AssertionError(
                "The JVM of " + log + " " + what + ":\n" + text.substring(Math.max(0, text.length() - 4000)), cause);
    }

    public String log() {
        try {
            return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** SIGKILL. Returns when the JVM is gone. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
