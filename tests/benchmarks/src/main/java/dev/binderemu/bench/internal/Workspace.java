package dev.binderemu.bench.internal;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.springframework.util.FileSystemUtils;

/** A scratch folder and the programs that run in it. All of it goes when it is closed, or on Ctrl-C. */
final class Workspace implements AutoCloseable {
    private final Path distribution;
    private final Path folder = Files.createTempDirectory("binder-bench");
    private final Deque<BenchProcess> children = new ConcurrentLinkedDeque<>();
    private final Thread onExit = new Thread(this::clear);

    Workspace(Path distribution) throws IOException {
        this.distribution = distribution;
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    /** One that can be closed sooner. */
    Workspace another() throws IOException {
        return new Workspace(distribution);
    }

    Path newFolder() throws IOException {
        return Files.createTempDirectory(folder, "");
    }

    /** Starts a class of the benchmark, with the JVM options that a device has. */
    BenchProcess java(Path home, Class<?> main, String... args) throws IOException {
        return java(home, System.getProperty("java.class.path"), main, args);
    }

    BenchProcess java(Path home, String classPath, Class<?> main, String... args) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("@" + distribution.resolve("conf/common.options"));
        command.add("@" + distribution.resolve("conf/device.options"));
        command.add("-Dlogback.configurationFile=bench-logback.xml");
        command.addAll(List.of("-cp", classPath, main.getName()));
        command.addAll(List.of(args));
        return start(main.getSimpleName(), new ProcessBuilder(command).redirectError(Redirect.INHERIT), home);
    }

    /** Starts the distribution's own command, as a user would. What it says besides its results goes to a file. */
    BenchProcess binder(Path home, Map<String, String> environment, String... args) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(distribution.resolve("bin/binder").toString());
        builder.command().addAll(List.of(args));
        builder.environment().putAll(environment);
        builder.redirectError(Redirect.appendTo(home.resolve("bench.log").toFile()));
        return start("binder " + args[0], builder, home);
    }

    BenchProcess start(String name, ProcessBuilder builder, Path home) throws IOException {
        builder.environment().put("BINDER_HOME", home.toString());
        BenchProcess child = new BenchProcess(name, builder.start());
        children.push(child);
        return child;
    }

    private void clear() {
        for (BenchProcess child; (child = children.poll()) != null; ) {
            child.stop();
        }
        FileSystemUtils.deleteRecursively(folder.toFile());
    }

    @Override
    public void close() {
        clear();
        Runtime.getRuntime().removeShutdownHook(onExit);
    }
}
