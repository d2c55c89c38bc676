package dev.binderemu.cli.internal.demo;

import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.cli.internal.device.HostedDevice;
import dev.binderemu.driverclient.internal.home.DefaultPorts;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.springframework.util.FileSystemUtils;

/** A device on free ports in a temporary folder. Nothing of it is left after it is closed, or after Ctrl-C. */
public final class ScratchDevice implements AutoCloseable {
    private final DeviceHome home = new DeviceHome(Files.createTempDirectory("binder-demo-"));
    private final HostedDevice device = new HostedDevice(home, true);
    private volatile boolean interrupted;

    public ScratchDevice() throws IOException {
        // The demo shows its app's crash itself. See logback.xml.
        System.setProperty("binder.problem-log-level", "off");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            interrupted = true;
            close();
        }));
    }

    public RunningDevice boot() throws IOException {
        // A few forks are all that follow, and they would not wait for a pool to warm up.
        device.boot(DefaultPorts.CONTEXTS, Map.of("binder.zygote.pool-size", 0));
        return RunningDevice.at(home);
    }

    /** Whether the JVM is ending under its user, whose failures are then no news. */
    public boolean isInterrupted() {
        return interrupted;
    }

    @Override
    public synchronized void close() {
        device.close();
        FileSystemUtils.deleteRecursively(home.path().toFile());
    }
}
