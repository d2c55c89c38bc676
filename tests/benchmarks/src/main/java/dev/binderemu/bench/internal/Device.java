package dev.binderemu.bench.internal;

import dev.binderemu.driverclient.internal.home.DeviceHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A whole device, started by {@code binder up}. */
record Device(Path home, Child jvm) {
    /** Three drivers, three service managers and the zygote. */
    private static final int SERVICES = 7;

    /** Returns when all its services are ready. */
    static Device up(Lab lab, Map<String, String> environment) throws IOException {
        Path home = lab.newFolder();
        Child jvm = lab.binder(home, environment, "up", "--random-ports");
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
        return new Device(home, jvm);
    }
}
