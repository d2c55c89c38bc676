package dev.binderemu.system.runtime;

import static dev.binderemu.system.runtime.Calls.awaitLatch;
import static dev.binderemu.system.runtime.Calls.callInt;
import static dev.binderemu.system.runtime.Calls.eventually;
import static dev.binderemu.system.runtime.Calls.inBackground;
import static dev.binderemu.system.runtime.Calls.service;
import static dev.binderemu.system.runtime.Calls.take;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.Binder;
import android.os.DeadObjectException;
import android.os.IBinder;
import android.os.Parcel;
import android.os.Process;
import android.os.ServiceManager;
import dev.binderemu.driver.internal.core.limit.Limit;
import dev.binderemu.driver.internal.core.limit.Limits;
import dev.binderemu.driver.internal.server.DriverSettings;
import dev.binderemu.runtime.BinderContext;
import dev.binderemu.runtime.DeviceUnavailableException;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.servicemanager.internal.ServiceManagerServer;
import dev.binderemu.servicemanager.internal.ServiceManagerSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RestartTest {
    private TestDevice device;

    @BeforeEach
    void boot(@TempDir Path folder) {
        device = new TestDevice(folder, "binder");
    }

    @AfterEach
    void shutDown() {
        device.close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLostDriverKillsEveryProxyOnceAndItsSuccessorIsOpenedAsTheSameProcess(boolean sharedMemory) throws Exception {
        device.useSharedMemory(sharedMemory);
        ProcessState server = device.guest();
        ProcessState client = device.guest();
        CountDownLatch entered = new CountDownLatch(1);
        IBinder old = device.connect(
                server,
                service((data, reply) -> {
                    entered.countDown();
                    new CountDownLatch(1).await();
                }),
                client);
        int pid = client.pid();
        BlockingQueue<String> events = new LinkedBlockingQueue<>();
        old.linkToDeath(() -> events.add("died"), 0);
        client.addDriverLossListener(context -> events.add("lost " + context.name() + " " + Process.myPid()));
        Future<Integer> inFlight = inBackground(() -> callInt(old));
        awaitLatch(entered);

        device.stopDriver("binder");

        assertThatThrownBy(inFlight::get).hasCauseInstanceOf(DeadObjectException.class);
        assertThat(List.of(take(events), take(events))).containsExactlyInAnyOrder("died", "lost binder " + pid);
        assertThatThrownBy(() -> client.call(ServiceManager::listServices))
                .isInstanceOf(DeviceUnavailableException.class);
        eventually()
                .until(() -> !device.manager("binder").isServing()
                        && !server.context().isOpen());

        device.startDriver(DriverSettings.of("binder", device.home));
        eventually().until(device.manager("binder")::isServing);

        IBinder fresh =
                device.connect(server, service((data, reply) -> reply.writeInt(Binder.getCallingPid())), client);
        assertThat(callInt(fresh)).isEqualTo(pid);
        assertThatThrownBy(() -> callInt(old)).isInstanceOf(DeadObjectException.class);
        assertThat(events).isEmpty();
    }

    @Test
    void aTransactionInHandWhenTheDriverGoesFailsRatherThanLoseItsObjects() throws Exception {
        ProcessState client = device.guest();
        IBinder echo = device.connect(
                device.guest(),
                service((data, reply) -> {
                    client.setFrozen(true);
                    reply.writeStrongBinder(data.readStrongBinder());
                }),
                client);
        FutureTask<IBinder> call = new FutureTask<>(
                () -> Calls.call(echo, data -> data.writeStrongBinder(new Binder()), Parcel::readStrongBinder));
        new Thread(call, "holds the reply").start();
        eventually().until(() -> stateOf("holds the reply") == Thread.State.WAITING);

        device.stopDriver("binder");
        eventually().until(() -> stateOf("Binder:" + client.pid() + "_lost") == Thread.State.WAITING);
        client.setFrozen(false);

        assertThatThrownBy(call::get).hasCauseInstanceOf(DeadObjectException.class);
    }

    @Test
    void aGuestBecomesANewOneWhenTheDeviceHasANewSecret() throws Exception {
        ProcessState guest = device.guest();
        int before = guest.pid();
        device.stopDriver("binder");
        eventually().until(() -> !guest.context().isOpen());
        Files.delete(device.home.path().resolve("secret"));

        device.startDriver(DriverSettings.of("binder", device.home));
        eventually().until(device.manager("binder")::isServing);

        assertThat(guest.call(ServiceManager::listServices)).containsExactly("manager");
        assertThat(guest.pid()).isNotEqualTo(before);
    }

    @Test
    void aWaitOutlastsTheServiceManager() throws Exception {
        ProcessState server = device.guest();
        ProcessState client = device.guest();
        IBinder manager = client.call(() -> ServiceManager.getService("manager"));
        CountDownLatch died = new CountDownLatch(1);
        manager.linkToDeath(died::countDown, 0);
        Future<IBinder> waiting = client.call(() -> inBackground(() -> ServiceManager.waitForService("late")));

        device.manager("binder").close();
        awaitLatch(died);
        assertThatThrownBy(() -> server.run(() -> ServiceManager.addService("late", new Binder())))
                .isInstanceOf(DeviceUnavailableException.class)
                .hasMessageContaining("service manager of binder");
        device.startManager(ServiceManagerSettings.of("binder", device.home));
        server.run(() -> ServiceManager.addService("late", new Binder()));

        assertThat(waiting.get().pingBinder()).isTrue();
        assertThat(manager.isBinderAlive()).isFalse();
    }

    @Test
    void aSecondServiceManagerWaitsForTheFirstToGo() {
        ServiceManagerServer first = device.manager("binder");
        ServiceManagerServer second = device.startManager(ServiceManagerSettings.of("binder", device.home));
        assertThat(second.isServing()).isFalse();
        assertThat(second.problem()).contains("EBUSY");

        first.close();

        eventually().until(second::isServing);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aThreadThatTheDriverHasNoRoomForFailsAlone(boolean sharedMemory) throws Exception {
        Limits few = Limits.DEFAULT.with(Limit.CONNECTIONS, 4);
        device.startDriver(DriverSettings.of("small", device.home).withLimits(few));
        device.startManager(ServiceManagerSettings.of("small", device.home));
        device.useSharedMemory(sharedMemory);
        BinderContext small = device.guest().context("small");
        IBinder manager = small.call(() -> ServiceManager.getService("manager"));

        assertThat(inBackground(manager::pingBinder).get()).isFalse();
        Future<?> link = inBackground(() -> {
            manager.linkToDeath(() -> {}, 0);
            return null;
        });
        assertThatThrownBy(link::get).hasCauseInstanceOf(DeadObjectException.class);

        assertThat(manager.pingBinder()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPoolThreadThatWasTurnedAwayServesOnceThereIsRoom(boolean sharedMemory) throws Exception {
        device.startDriver(DriverSettings.of("small", device.home).withLimits(Limits.DEFAULT.with(Limit.THREADS, 1)));
        device.startManager(ServiceManagerSettings.of("small", device.home));
        device.useSharedMemory(sharedMemory);
        BinderContext server = device.guest().context("small");
        Thread inTheWay = new Thread(() -> server.run(() -> {
            ServiceManager.listServices();
            ServiceManager.addService("late", new Binder());
            eventually().until(() -> stateOf("Binder:" + server.process().pid() + "_1") == Thread.State.TIMED_WAITING);
        }));
        inTheWay.start();
        inTheWay.join();

        IBinder late = device.guest().context("small").call(() -> ServiceManager.getService("late"));

        assertThat(late.pingBinder()).isTrue();
    }

    private static Thread.State stateOf(String threadName) {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals(threadName))
                .map(Thread::getState)
                .findAny()
                .orElse(Thread.State.TERMINATED);
    }
}
