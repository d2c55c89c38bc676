package dev.binderemu.system.chaos.actor;

import dev.binderemu.driver.internal.boot.DriverServiceApplication;
import dev.binderemu.driver.internal.server.DriverServer;
import dev.binderemu.driver.internal.server.DriverSettings;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The driver of the context {@code args[0]}. It answers any command with its {@link ResourceCounts}. */
public final class DriverMain {
    private DriverMain() {}

    public static void main(String[] args) throws Exception {
        Actor actor = new Actor();
        DeviceHome home = DeviceHome.locate();
        Path shared = Files.createDirectories(home.path().resolve("shm-" + args[0]));
        DriverServer driver = Actor.BOOT
                ? underBoot(args[0], shared)
                : DriverServer.start(DriverSettings.of(args[0], home).withSharedMemory(shared));
        actor.obey(words -> ResourceCounts.of(driver, shared));
    }

    private static DriverServer underBoot(String context, Path shared) {
        return DriverServiceApplication.LAUNCHER
                .start(Map.of(
                        "binder.context",
                        context,
                        "binder.random-ports",
                        true,
                        "binder.driver.shared-memory-path",
                        shared.toString()))
                .getBean(DriverServer.class);
    }
}
