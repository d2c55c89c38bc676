package dev.binderemu.bench.internal;

import dev.binderemu.driverclient.internal.home.DeviceHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A whole device, started by {@code binder up}. */
record BenchDevice(Path home, BenchProcess jvm) {
    /** Three drivers, three service managers and the zygote. */
    private static final int SERVICES = 7;

    /** Returns when all its services are ready. */
    static BenchDevice up(Workspace workspace, Map<String, String> environment) throws IOException {
        Path home = workspace.newFolder();
        BenchProcess jvm = workspace.binder(home, environment, "up", "--random-ports");
        while (new DeviceHome(home)
                        .services().stream()
                                .filter(service -> service.http() != null)
                                .count()
                < SERVICES) {
            if (!jvm.handle().isAlive()) {
                throw new IOException("the device did not start: " + Files.readString(home.resolve("bench.log")));
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
        return new BenchDevice(home, jvm);
    }
}
