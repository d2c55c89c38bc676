package dev.binderemu.bridge.internal.device;

import dev.binderemu.bridge.internal.linux.TrappedCall;
import dev.binderemu.driverclient.internal.home.Endpoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Knows which paths name a context: {@code /dev/NAME}, {@code /dev/binderfs/NAME}, and links to them. */
final class DevicePaths {
    static final int AT_FDCWD = -100;

    private static final Path DEV = Path.of("/dev");
    private static final Path BINDERFS = DEV.resolve("binderfs");
    private static final int MAX_LINKS = 8;

    private final DeviceDirectory directory;

    DevicePaths(DeviceDirectory directory) {
        this.directory = directory;
    }

    /** The driver that a path argument names, or null if the path is the host's business. */
    @Nullable
    Endpoint driverAt(TrappedCall call, int folder, long address) {
        String given = call.memory().readPath(address);
        if (given == null || given.isEmpty() || given.endsWith("/")) {
            return null;
        }
        try {
            Path path = Path.of(given);
            if (!path.isAbsolute()) {
                String base = folder == AT_FDCWD ? "cwd" : "fd/" + folder;
                path = Files.readSymbolicLink(Path.of("/proc/" + call.tid() + "/" + base))
                        .resolve(path);
            }
            return follow(path.normalize());
        } catch (IOException | InvalidPathException e) {
            return null;
        }
    }

    private @Nullable Endpoint follow(Path start) throws IOException {
        Path path = start;
        for (int links = 0; links < MAX_LINKS; links++) {
            Endpoint driver = driverAt(path);
            if (driver != null || !Files.isSymbolicLink(path)) {
                return driver;
            }
            path = path.resolveSibling(Files.readSymbolicLink(path)).normalize();
        }
        return null;
    }

    /** A context that is called "null" does not hide {@code /dev/null}, but one does hide the host's own binder. */
    private @Nullable Endpoint driverAt(Path path) {
        String name = String.valueOf(path.getFileName());
        boolean inDev = DEV.equals(path.getParent()) && (name.endsWith("binder") || !Files.exists(path));
        return inDev || BINDERFS.equals(path.getParent()) ? directory.driver(name) : null;
    }
}
