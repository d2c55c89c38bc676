package dev.binderemu.bridge.internal;

import dev.binderemu.bridge.internal.process.LaunchException;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * {@code LauncherMain HOME REPORT UID NAME CONTEXT PROGRAM ARGS…}, the launcher's JVM for the test kit. Once the
 * program runs, the file REPORT has a line with its pids on the device and on the host.
 */
public final class LauncherMain {
    private LauncherMain() {}

    public static void main(String[] args) {
        // The kernel then kills the program too.
        ProcessHandle.current()
                .parent()
                .ifPresent(
                        test -> test.onExit().thenRun(() -> Runtime.getRuntime().halt(1)));
        DeviceHome home = new DeviceHome(Path.of(args[0]));
        List<String> command = List.of(args).subList(5, args.length);
        try {
            NativeLauncher launcher = new NativeLauncher(
                    home,
                    home.ensureSecret(),
                    new LaunchOptions(command, Integer.valueOf(args[2]), args[3], false, args[4]));
            System.exit(launcher.run(
                    pid -> report(Path.of(args[1]), launcher.identityOf(pid).pid() + " " + pid)));
        } catch (LaunchException e) {
            System.err.println(e.getMessage());
            System.exit(e.status());
        }
    }

    private static void report(Path file, String line) {
        try {
            Files.writeString(file, line + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
