package dev.binderemu.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import android.os.DeadObjectException;
import android.os.Handler;
import android.os.Looper;
import android.os.Process;
import android.os.ServiceManager;
import dev.binderemu.runtime.ProcessState;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@BinderTest
class SimulatedProcessTest extends ProcessContract {
    private BinderDevice device;

    @BeforeEach
    void take(BinderDevice own) {
        device = own;
    }

    @Override
    DeviceProcess server(String name, int uid) {
        return device.process("server", uid).publish(name, new Probe());
    }

    @Override
    SimulatedProcess client(int uid) {
        return device.process("client", uid);
    }

    @Test
    void processesWithoutAChosenUidEachGetAnAppsOwn() {
        List<Integer> uids =
                List.of(device.process("a").uid(), device.process("b").uid(), Process.myUid());

        assertThat(uids).doesNotHaveDuplicates().allMatch(uid -> uid >= Process.FIRST_APPLICATION_UID);
    }

    @Test
    void aNameOnOneContextIsUnknownOnTheOthers() throws Exception {
        device.newProcess("hal").context("vndbinder").simulate().publish("hal", new Probe());

        assertThat(ServiceManager.checkService("hal")).isNull();
        assertThat(ProcessState.self().context("hwbinder").call(() -> ServiceManager.checkService("hal")))
                .isNull();
        assertThat(ProcessState.self().context("vndbinder").call(() -> ServiceManager.checkService("hal")))
                .isNotNull();
    }

    @Test
    void aProcessInACallThatDoesNotEndCannotBeFrozen() throws Exception {
        CountDownLatch entered = new CountDownLatch(1);
        CountDownLatch release = new CountDownLatch(1);
        SimulatedProcess server = device.process("server").publish("slow", new Probe() {
            @Override
            public void forget() {
                entered.countDown();
                await().atMost(PATIENCE).until(() -> release.getCount() == 0);
            }
        });
        IProbe probe = Probe.of(ServiceManager.getService("slow"));
        FutureTask<Object> call = new FutureTask<>(() -> {
            probe.forget();
            return null;
        });
        new Thread(call).start();
        entered.await();

        assertThatThrownBy(server::freeze).hasMessageContaining("in the middle of a call");
        release.countDown();
        call.get();
        assertThat(probe.counted()).isZero();
    }

    @Test
    void aProcessThatIsKilledWhileFrozenNeverRunsTheCallsThatWaited() throws Exception {
        Probe service = new Probe();
        SimulatedProcess server = device.process("server", 1041).publish("probe", service);
        IProbe probe = Probe.of(ServiceManager.getService("probe"));
        probe.forget();
        List<Thread> pool = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("Binder:" + server.pid() + "_"))
                .toList();
        server.freeze();
        probe.count();

        server.kill();

        await().atMost(PATIENCE).until(() -> pool.stream().noneMatch(Thread::isAlive));
        assertThat(service.counted()).isZero();
    }

    @Test
    void aRestartedDriverKillsEveryProxyAndServesAgain() throws Exception {
        SimulatedProcess server = device.process("server").publish("probe", new Probe());
        IProbe old = Probe.of(ServiceManager.getService("probe"));

        device.restartDriver("binder");

        assertThatThrownBy(old::counted).isInstanceOf(DeadObjectException.class);
        server.publish("probe", new Probe());
        assertThat(Probe.of(ServiceManager.getService("probe")).counted()).isZero();
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> device.process("p", -1)).hasMessage("A uid cannot be negative: -1");
        assertThatThrownBy(() -> device.newProcess("p").context("nope")).hasMessageContaining("no context 'nope'");
        assertThatThrownBy(() -> device.debugfs("nope")).hasMessageContaining("no debugfs file 'nope'");
        assertThatThrownBy(() -> device.newProcess("p").jvmOption("-ea").simulate())
                .hasMessageContaining("Fork it");
        assertThatThrownBy(() -> BinderDevice.builder().contexts().start()).hasMessageContaining("at least one");
    }

    @Test
    void eachHasAMainLooperOfItsOwnThatEndsWithIt() throws Exception {
        try (BinderDevice own = BinderDevice.start()) {
            SimulatedProcess one = own.process("one");
            Looper main = one.call(Looper::getMainLooper);
            CompletableFuture<Integer> pid = new CompletableFuture<>();
            new Handler(main).post(() -> pid.complete(android.os.Process.myPid()));

            assertThat(pid.get()).isEqualTo(one.pid());
            assertThat(main)
                    .isSameAs(one.call(Looper::getMainLooper))
                    .isNotSameAs(own.process("two").call(Looper::getMainLooper));
            one.kill();
            main.getThread().join();
        }
    }
}
