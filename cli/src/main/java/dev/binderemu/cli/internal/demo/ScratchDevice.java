package dev.binderemu.cli.internal.demo;

import dev.binderemu.cli.internal.Failure;
import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.cli.internal.device.Device;
import dev.binderemu.protocol.internal.home.DefaultPorts;
import dev.binderemu.protocol.internal.home.DeviceHome;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.springframework.util.FileSystemUtils;

/** A device on free ports in a temporary folder. Nothing of it is left after it is closed, or after Ctrl-C. */
public final class ScratchDevice implements AutoCloseable {
    private final DeviceHome home = new DeviceHome(Files.createTempDirectory("binder-demo-"));
    private final Device device = new Device(home, true);
    private boolean closed;

    public ScratchDevice() throws IOException {
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    public synchronized RunningDevice boot() throws IOException {
        if (closed) {
            throw new Failure("Interrupted.");
        }
        // Two forks are all that follow, and they would not wait for a pool to warm up.
        device.boot(DefaultPorts.CONTEXTS, Map.of("binder.zygote.pool-size", 0));
        return RunningDevice.at(home);
    }

    @Override
    public synchronized void close() {
        closed = true;
        device.close();
        FileSystemUtils.deleteRecursively(home.path().toFile());
    }
}
