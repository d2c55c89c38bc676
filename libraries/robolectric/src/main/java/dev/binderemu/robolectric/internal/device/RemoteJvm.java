package dev.binderemu.robolectric.internal.device;

import dev.binderemu.robolectric.internal.bridge.JvmOrder;
import dev.binderemu.robolectric.internal.bridge.TestPlan;
import dev.binderemu.testkit.internal.TestClassPath;
import dev.binderemu.zygote.internal.OutputSlice;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;

/** A JVM that runs Robolectric, and is one process of the app after another. Its output goes to files. */
final class RemoteJvm {
    private static final String MAIN = "dev.binderemu.robolectric.internal.runner.RemoteJvmMain";

    /** A second debugger could not have the same port, and the JVM's own logs would overwrite the test's. */
    private static final String OWN_OPTION = "-agentlib:jdwp.*|-Xrunjdwp.*|-Xdebug|-Xlog.*|-D.*";

    /** These describe a JVM, and are not settings that it can pass on. */
    private static final String OWN_PROPERTY =
            "(java|jdk|sun|os|user|file|path|line|native|stdout|stderr|surefire|org\\.gradle)\\..*|binder\\.(credential|name|context|endpoint.*)";

    private final Path folder;
    private final Process process;
    private final ObjectOutputStream orders;

    private RemoteJvm(Path folder, Process process) throws IOException {
        this.folder = folder;
        this.process = process;
        this.orders = new ObjectOutputStream(process.getOutputStream());
    }

    /** It has the test JVM's class path, options and system properties. */
    static RemoteJvm start(Path folder, TestPlan plan) throws IOException {
        String classPath = TestClassPath.of(TestPlan.class).stream()
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData"));
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> !option.matches(OWN_OPTION))
                .forEach(command::add);
        // What Robolectric unpacks would outlive a JVM that is killed.
        command.add("-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")));
        command.add("-Duser.home=" + System.getProperty("user.home"));
        command.add("-Dfile.encoding=UTF-8");
        // An Android project's class path can be longer than one argument may be.
        Path arguments = Files.writeString(
                folder.resolve("arguments"),
                "-cp \"" + classPath.replace("\\", "\\\\").replace("\"", "\\\"") + "\"");
        command.addAll(List.of("@" + arguments, MAIN, folder.toString()));
        RemoteJvm jvm = new RemoteJvm(
                folder,
                new ProcessBuilder(command)
                        .redirectOutput(folder.resolve("out").toFile())
                        .redirectError(folder.resolve("err").toFile())
                        .start());
        Properties settings = new Properties();
        System.getProperties().stringPropertyNames().stream()
                .filter(name -> !name.matches(OWN_PROPERTY))
                .forEach(name -> settings.setProperty(name, System.getProperty(name)));
        jvm.orders.writeObject(settings);
        jvm.send(new JvmOrder.WarmUp(plan));
        return jvm;
    }

    Process process() {
        return process;
    }

    boolean isIdle() {
        return Files.exists(folder.resolve(JvmOrder.IDLE));
    }

    synchronized void send(JvmOrder order) {
        try {
            if (!(order instanceof JvmOrder.End)) {
                Files.deleteIfExists(folder.resolve(JvmOrder.IDLE));
            }
            orders.writeObject(order);
            orders.flush();
        } catch (IOException e) {
            // A JVM that takes no orders is of no use, and whoever waits for it sees its end.
            kill();
        }
    }

    OutputSlice.Position outputEnd() {
        return new OutputSlice.Position(
                folder.resolve("out").toFile().length(),
                folder.resolve("err").toFile().length());
    }

    OutputSlice outputFrom(OutputSlice.Position start) {
        Integer status = process.isAlive() ? null : process.exitValue();
        return new OutputSlice(read("out", start.stdout()), read("err", start.stderr()), outputEnd(), 0, status);
    }

    private byte[] read(String name, long offset) {
        try (InputStream stream = Files.newInputStream(folder.resolve(name))) {
            stream.skipNBytes(offset);
            return stream.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns when it is gone. */
    void kill() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}
