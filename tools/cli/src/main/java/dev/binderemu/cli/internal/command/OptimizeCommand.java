package dev.binderemu.cli.internal.command;

import dev.binderemu.cli.internal.CommandFailure;
import dev.binderemu.cli.internal.Distribution;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.zygote.internal.RuntimeClassPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;
import picocli.CommandLine.Command;

/** Runs the demo with every JVM noting the classes that it loads, and has Java archive those (AppCDS). */
@Command(
        name = "optimize",
        description = "Makes the class archives with which commands, devices and apps start faster.")
final class OptimizeCommand implements Callable<Integer> {
    @Override
    public Integer call() throws IOException, InterruptedException {
        Distribution dist = Distribution.require();
        Path work = Files.createTempDirectory(Files.createDirectories(dist.archives()), "work");
        // A JVM that reads an archive cannot be trusted to list all that is in it.
        Files.deleteIfExists(dist.archive());
        Files.deleteIfExists(dist.appArchive());
        Thread cleanUp = new Thread(() -> {
            ProcessHandle.current().children().forEach(ProcessHandle::destroy);
            FileSystemUtils.deleteRecursively(work.toFile());
        });
        Runtime.getRuntime().addShutdownHook(cleanUp);
        train(dist, work);
        Path commands = work.resolve("commands.list");
        Process large = dump(commands, dist.jar().toString());
        Path apps = longestAppList(work);
        Process small = dump(apps, RuntimeClassPath.locate(DeviceHome.locate()));
        install(small, apps, dist.appArchive());
        install(large, commands, dist.archive());
        return 0;
    }

    private static void train(Distribution dist, Path work) throws IOException, InterruptedException {
        Path log = work.resolve("demo.log");
        List<String> options = List.of(
                "@" + dist.root().resolve("conf/common.options"),
                "@" + dist.root().resolve("conf/command.options"),
                "-XX:DumpLoadedClassList=" + work.resolve("commands.list"),
                "-Dbinder.zygote.jvm-options[0]=-XX:DumpLoadedClassList=" + work.resolve("app-%p.list"),
                "-Dbinder.distribution=" + dist.root(),
                "-Dbinder.archives=" + dist.archives(),
                "-jar",
                dist.jar().toString(),
                "demo");
        await(java(options, log), log);
    }

    private static Path longestAppList(Path work) throws IOException {
        try (Stream<Path> files = Files.list(work)) {
            return files.filter(file -> file.getFileName().toString().startsWith("app-"))
                    .max(Comparator.comparingLong(file -> file.toFile().length()))
                    .orElseThrow(() -> new CommandFailure("This Java does not list the classes that it loads."));
        }
    }

    private static Process dump(Path list, String classPath) throws IOException {
        List<String> options = List.of(
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + list,
                "-XX:SharedArchiveFile=" + list + ".jsa",
                "-cp",
                classPath);
        return java(options, Path.of(list + ".log"));
    }

    /** An archive appears whole or not at all, since half of one would crash the JVM that maps it. */
    private static void install(Process dump, Path list, Path archive) throws IOException, InterruptedException {
        await(dump, Path.of(list + ".log"));
        Files.move(Path.of(list + ".jsa"), archive, StandardCopyOption.ATOMIC_MOVE);
    }

    private static Process java(List<String> options, Path log) throws IOException {
        List<String> command = new ArrayList<>(options);
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    private static void await(Process process, Path log) throws IOException, InterruptedException {
        if (process.waitFor() != 0) {
            List<String> said = Files.readAllLines(log);
            throw new CommandFailure(
                    "No class archives were made: " + (said.isEmpty() ? "" : said.get(said.size() - 1)));
        }
    }
}
