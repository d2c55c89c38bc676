package dev.binderemu.testkit.internal;

import dev.binderemu.bridge.internal.LaunchOptions;
import dev.binderemu.bridge.internal.LauncherMain;
import dev.binderemu.bridge.internal.linux.Linux;
import dev.binderemu.bridge.internal.process.HostSupport;
import dev.binderemu.bridge.internal.process.LaunchException;
import dev.binderemu.zygote.internal.AppInfo;
import dev.binderemu.zygote.internal.OutputSlice;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A native program, under a launcher that has a JVM of its own. Its output goes to files in the device's folder. */
public final class NativeChild implements ZygoteChild {
    private static final int KEPT_OUTPUT_BYTES = 1 << 20;
    private static final int SIGCONT = 18;
    private static final int SIGSTOP = 19;

    private final Process launcher;
    private final Path folder;
    private final RootActions root;
    private final String name;
    private final int uid;
    private final int pid;
    private final long hostPid;

    private NativeChild(Process launcher, Path folder, RootActions root, String name, int uid) {
        this.launcher = launcher;
        this.folder = folder;
        this.root = root;
        this.name = name;
        this.uid = uid;
        String[] pids =
                Wait.forValue(this::readReport, () -> name + " did not start").split(" ", 2);
        this.pid = Integer.parseInt(pids[0]);
        this.hostPid = Long.parseLong(pids[1]);
    }

    public static Optional<String> whyUnsupported() {
        try {
            HostSupport.requireFilter();
            return Optional.empty();
        } catch (LaunchException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    static NativeChild start(Path home, LaunchOptions options, int uid, RootActions root) {
        String name = Objects.requireNonNull(options.name());
        List<String> classPath = TestClassPath.of(LauncherMain.class).stream()
                .map(Path::toString)
                .toList();
        try {
            Path folder = Files.createTempDirectory(home, "native-");
            ProcessBuilder builder = new ProcessBuilder(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-XX:TieredStopAtLevel=1",
                    "-XX:+UseSerialGC",
                    "-XX:-UsePerfData",
                    "--enable-native-access=ALL-UNNAMED",
                    "-cp",
                    String.join(File.pathSeparator, classPath),
                    LauncherMain.class.getName(),
                    home.toString(),
                    folder.resolve("report").toString(),
                    String.valueOf(uid),
                    name,
                    options.usualContext());
            builder.command().addAll(options.command());
            Process launcher = builder.redirectOutput(folder.resolve("stdout").toFile())
                    .redirectError(folder.resolve("stderr").toFile())
                    .start();
            launcher.getOutputStream().close();
            return new NativeChild(launcher, folder, root, name, uid);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot start a launcher for " + name, e);
        }
    }

    private @Nullable String readReport() {
        boolean ended = !launcher.isAlive();
        String report = new String(endOf("report"), StandardCharsets.UTF_8);
        if (report.isEmpty() && ended) {
            throw new IllegalStateException(new String(endOf("stderr"), StandardCharsets.UTF_8).strip());
        }
        return report.endsWith("\n") ? report.strip() : null;
    }

    private byte[] endOf(String file) {
        Path path = folder.resolve(file);
        try (InputStream in = Files.newInputStream(path)) {
            in.skipNBytes(Math.max(0, Files.size(path) - KEPT_OUTPUT_BYTES));
            return in.readNBytes(KEPT_OUTPUT_BYTES);
        } catch (IOException e) {
            return new byte[0];
        }
    }

    private @Nullable Integer exitStatus() {
        return launcher.isAlive() ? null : launcher.exitValue();
    }

    @Override
    public AppInfo info() {
        Integer status = exitStatus();
        AppInfo.State living = root.frozen().contains(pid) ? AppInfo.State.FROZEN : AppInfo.State.RUNNING;
        return new AppInfo(pid, uid, name, hostPid, status == null ? living : AppInfo.State.EXITED, status, null);
    }

    @Override
    public OutputSlice output() {
        Integer status = exitStatus();
        return new OutputSlice(endOf("stdout"), endOf("stderr"), OutputSlice.Position.START, 0, status);
    }

    /** The launcher ends by itself when it has no descendants left, and has told the drivers by then. */
    @Override
    public void kill() {
        Wait.forValue(
                () -> {
                    program().ifPresent(ProcessHandle::destroyForcibly);
                    descendants().forEach(ProcessHandle::destroyForcibly);
                    return exitStatus();
                },
                () -> name + " did not end");
    }

    @Override
    public void freeze() {
        long program = requireProgram();
        root.freeze(pid);
        Linux.kill((int) program, SIGSTOP);
    }

    @Override
    public void thaw() {
        Linux.kill((int) requireProgram(), SIGCONT);
        root.thaw(pid);
    }

    private long requireProgram() {
        return program()
                .orElseThrow(() -> new IllegalStateException(name + " has ended."))
                .pid();
    }

    private Optional<ProcessHandle> program() {
        return descendants().filter(process -> process.pid() == hostPid).findFirst();
    }

    private Stream<ProcessHandle> descendants() {
        return launcher.isAlive() ? launcher.descendants() : Stream.empty();
    }
}
