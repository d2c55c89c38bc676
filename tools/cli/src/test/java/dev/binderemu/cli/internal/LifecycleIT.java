package dev.binderemu.cli.internal;

import static dev.binderemu.cli.internal.Shell.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.binderemu.cli.internal.Shell.Job;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Starting a device when something is in the way. */
@EnabledIfSystemProperty(named = "binder.ci", matches = "true", disabledReason = "it starts dozens of JVMs")
class LifecycleIT {
    private final List<Job> devices = new ArrayList<>();

    @TempDir
    Path directory;

    @AfterEach
    void stopDevices() {
        devices.forEach(Job::interrupt);
    }

    @Test
    void upWorksAfterACrashLeftItsFolderBehind() {
        Shell shell = new Shell(directory).with("BINDER_ZYGOTE_POOLSIZE", "1");
        Process crashing = upInForeground(shell, "old").process();
        List<ProcessHandle> children =
                await().atMost(PATIENCE).until(() -> crashing.descendants().toList(), all -> all.size() > 1);
        crashing.destroyForcibly().onExit().join();
        Shell.awaitGone(children);
        shell.binder("status").failsWith(1, "is not running");

        Job second = upInForeground(shell, "new");

        assertThat(new DeviceHome(shell.home()).services())
                .extracting(ServiceRecord::context)
                .containsExactly("", "", "new", "new");
        assertThat(shell.binder("service", "check", "manager").ok()).isEqualTo("Service manager: found\n");
        second.interrupt().ok();
    }

    @Test
    void aPortInUseGetsOneLineAndLeavesNothing() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Shell shell = new Shell(directory).with("SERVER_PORT", String.valueOf(taken.getLocalPort()));

            shell.binder("up", "--detach", "--random-ports", "--devices", "binder")
                    .failsWith(1, "port " + taken.getLocalPort() + " is in use", "--random-ports");

            assertThat(new DeviceHome(shell.home()).services()).isEmpty();
        }
    }

    @Test
    void aServiceRunsAloneAndKeepsDownAway() {
        Shell shell = new Shell(directory);
        devices.add(shell.start("serve", "driver", "--binder.context=alone", "--binder.random-ports=true"));
        DeviceHome home = new DeviceHome(shell.home());
        await().atMost(PATIENCE).until(() -> home.services().stream().anyMatch(service -> service.http() != null));

        assertThat(shell.binder("debugfs", "stats").ok()).startsWith("binder stats:");
        shell.binder("down").failsWith(1, "not started by 'binder up'");
    }

    private Job upInForeground(Shell shell, String context) {
        Job device = shell.start("up", "--random-ports", "--devices", context);
        devices.add(device);
        await().atMost(PATIENCE)
                .failFast(() -> !device.process().isAlive())
                .until(device::outSoFar, out -> out.contains("zygote"));
        return device;
    }
}
