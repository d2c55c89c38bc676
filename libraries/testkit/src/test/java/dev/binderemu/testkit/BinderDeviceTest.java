package dev.binderemu.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import android.os.Binder;
import android.os.RemoteException;
import android.os.ServiceManager;
import dev.binderemu.runtime.Binding;
import dev.binderemu.runtime.DeviceUnavailableException;
import dev.binderemu.runtime.ProcessState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class BinderDeviceTest {
    @Test
    void twoDevicesShareNothing() {
        try (BinderDevice one = BinderDevice.start();
                BinderDevice two = BinderDevice.start();
                Binding bound = two.bind()) {
            one.process("server").publish("probe", new Probe());

            assertThat(bound).isNotNull();
            assertThat(ServiceManager.listServices()).containsExactly("manager");
            assertThat(one.self().call(ServiceManager::listServices)).containsExactly("manager", "probe");
        }
    }

    @Test
    void theBuildersSettingsReachTheServices() {
        BinderDevice.Builder builder = BinderDevice.builder()
                .contexts("car")
                .sharedMemory(false)
                .appsMayRegister(false)
                .declared("a.IDoor/left");
        try (BinderDevice device = builder.start()) {
            SimulatedProcess app = device.process("app");

            assertThat(device.debugfs("proc/" + app.pid())).contains("context car");
            assertThat(app.state().context().usesSharedMemory()).isFalse();
            assertThat(app.call(() -> ServiceManager.isDeclared("a.IDoor/left")))
                    .isTrue();
            assertThatThrownBy(() -> app.publish("x", new Probe())).isInstanceOf(SecurityException.class);
            assertThatThrownBy(app.state().context("binder")::open).isInstanceOf(DeviceUnavailableException.class);
        }
    }

    @Test
    void aGuestJoinsAnyContextThroughTheHomeWhichGoesWithTheDevice() throws Exception {
        BinderDevice device = BinderDevice.start();
        Path home = device.home();
        try (device;
                ProcessState guest = ProcessState.builder()
                        .home(home)
                        .defaultContext("hwbinder")
                        .build()) {
            assertThat(guest.call(ServiceManager::listServices)).containsExactly("manager");
        }

        assertThat(home).doesNotExist();
        assertThatThrownBy(() -> device.process("late")).hasMessage("The device has been closed.");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void devicesLeaveNoThreadsOrDescriptorsBehind() throws Exception {
        useADevice();
        Set<Thread> threads = Thread.getAllStackTraces().keySet();
        long descriptors = descriptors();

        for (int round = 0; round < 10; round++) {
            useADevice();
        }

        await().atMost(ProcessContract.PATIENCE).pollInSameThread().untilAsserted(() -> {
            // Reactor's timers are the JVM's: one for each core, however many devices there are.
            assertThat(Thread.getAllStackTraces().keySet())
                    .filteredOn(thread -> !thread.getName().startsWith("parallel-"))
                    .isSubsetOf(threads);
            assertThat(descriptors()).isLessThanOrEqualTo(descriptors);
        });
    }

    private static void useADevice() throws RemoteException {
        try (BinderDevice device = BinderDevice.start()) {
            device.process("server").publish("probe", new Probe());
            Probe.of(device.self().awaitService("probe")).look(new Binder());
            device.newProcess("frozen").context("vndbinder").simulate().freeze();
        }
    }

    private static long descriptors() throws IOException {
        try (Stream<Path> open = Files.list(Path.of("/proc/self/fd"))) {
            return open.count();
        }
    }
}
