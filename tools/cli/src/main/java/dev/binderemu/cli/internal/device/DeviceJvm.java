package dev.binderemu.cli.internal.device;

import dev.binderemu.cli.internal.CommandFailure;
import dev.binderemu.cli.internal.Distribution;
import dev.binderemu.cli.internal.apps.InstallClassPath;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.PrivateFiles;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import java.io.File;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** The JVM of {@code binder up}, as other processes start and stop it. */
public record DeviceJvm(DeviceHome home) {
    private static final Duration START_PATIENCE = Duration.ofMinutes(5);
    private static final Duration STOP_PATIENCE = Duration.ofSeconds(15);
    private static final int CONNECT_MILLIS = 2_000;

    public Path log() {
        return home.logs().resolve("device.log");
    }

    /** Runs {@code binder up} with these options in the background, and returns when the device is ready. */
    public void start(List<String> options) throws IOException {
        if (DeviceLock.liveHolder(home).isPresent()) {
            throw DeviceLock.alreadyRunning(home);
        }
        Process device = spawn(options);
        Thread abort = new Thread(() -> device.toHandle().destroy());
        Runtime.getRuntime().addShutdownHook(abort);
        if (!Polling.until(START_PATIENCE, () -> !device.isAlive() || isReady(device))) {
            throw new CommandFailure(
                    "The device did not start in " + START_PATIENCE.toMinutes() + " minutes. See " + log());
        }
        if (!device.isAlive()) {
            throw new CommandFailure(lastWords());
        }
        Runtime.getRuntime().removeShutdownHook(abort);
    }

    private Process spawn(List<String> options) throws IOException {
        PrivateFiles.createDirectories(home.logs());
        Files.deleteIfExists(log());
        List<String> command = new ArrayList<>(List.of(detacher(), "sh"));
        command.addAll(List.of(Distribution.require().launcher().toString(), "up"));
        command.addAll(options);
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log().toFile()));
        builder.environment().put("BINDER_HOME", home.path().toString());
        return builder.start();
    }

    /** In a session of its own, the device gets neither the terminal's hangup nor its Ctrl-C. macOS has no setsid. */
    private static String detacher() {
        String[] path = Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator);
        return Stream.of(path).anyMatch(folder -> new File(folder, "setsid").canExecute()) ? "setsid" : "nohup";
    }

    private boolean isReady(Process device) throws IOException {
        return DeviceLock.liveHolder(home)
                .filter(holder -> holder.ready() && holder.pid() == device.pid())
                .isPresent();
    }

    private String lastWords() throws IOException {
        return new String(Files.readAllBytes(log()), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.startsWith(CommandFailure.PREFIX))
                .map(line -> line.substring(CommandFailure.PREFIX.length()))
                .findFirst()
                .orElse("The device ended while it started. See " + log());
    }

    /** Returns when the device and all its processes are gone, and says whether there was one. */
    public boolean stop() throws IOException {
        Optional<ProcessHandle> running = DeviceLock.liveHolder(home).flatMap(holder -> ProcessHandle.of(holder.pid()));
        if (running.isPresent()) {
            ProcessHandle device = running.get();
            device.destroy();
            if (!awaitEnd()) {
                List<ProcessHandle> children = device.descendants().toList();
                children.forEach(ProcessHandle::destroyForcibly);
                device.destroyForcibly();
                awaitEnd();
            }
        }
        return running.isPresent();
    }

    private boolean awaitEnd() throws IOException {
        return Polling.until(STOP_PATIENCE, () -> DeviceLock.liveHolder(home).isEmpty());
    }

    /**
     * Removes the records that a crash left behind. The caller holds the lock, or knows that nobody does.
     *
     * @param crashed the lock's last holder
     * @throws CommandFailure if services that were started one by one are running in the folder
     */
    public void sweep(Optional<DeviceLock.Holder> crashed) {
        for (ServiceRecord service : home.services()) {
            boolean wasItsOwn = crashed.isPresent() && crashed.get().pid() == service.hostPid();
            if (!wasItsOwn && service.http() != null && accepts(service.http())) {
                throw new CommandFailure("Services that were not started by 'binder up' are running in " + home.path()
                        + ". Stop them the way they were started, or set BINDER_HOME to another folder.");
            }
            home.withdraw(service.kind(), service.context());
        }
        home.setStrict(false);
        FileSystemUtils.deleteRecursively(new InstallClassPath(home).unpacked().toFile());
    }

    private static boolean accepts(URI http) {
        try (Socket socket = new Socket(Proxy.NO_PROXY)) {
            socket.connect(new InetSocketAddress(http.getHost(), http.getPort()), CONNECT_MILLIS);
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
