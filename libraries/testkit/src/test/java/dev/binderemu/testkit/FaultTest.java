package dev.binderemu.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import android.os.DeadObjectException;
import android.os.IBinder;
import android.os.RemoteException;
import android.os.ServiceManager;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@BinderTest
class FaultTest {
    private final AtomicInteger served = new AtomicInteger();
    private BinderDevice device;
    private SimulatedProcess server;
    private IBinder service;

    @BeforeEach
    void publish(BinderDevice given) {
        device = given;
        server = device.process("server")
                .publish("counter", new ScriptedService((data, reply) -> served.incrementAndGet()));
        service = ServiceManager.getService("counter");
    }

    private static boolean works(IBinder target) {
        try {
            ScriptedService.call(target, 8);
            return true;
        } catch (RemoteException e) {
            return false;
        }
    }

    @ParameterizedTest
    @CsvSource({
        "DEAD, 8, android.os.DeadObjectException, 0, false, BR_DEAD_REPLY",
        "FROZEN, 8, android.os.DeadObjectException, 0, true, BR_FROZEN_REPLY",
        "NO_SPACE, 8, android.os.DeadObjectException, 0, true, BR_FAILED_REPLY",
        "NO_SPACE, 300000, android.os.TransactionTooLargeException, 0, true, BR_FAILED_REPLY",
        "REPLY_NO_SPACE, 8, android.os.DeadObjectException, 1, true, BR_FAILED_REPLY",
        "DENIED, 8, android.os.DeadObjectException, 0, true, BR_FAILED_REPLY"
    })
    void aFailureArrivesAsTheRealOneDoes(
            Fault.As as, int bytes, Class<?> thrown, int runs, boolean recovers, String reply) {
        InjectedFault fault = device.inject(Fault.fail(as).service("counter").times(1));

        assertThatThrownBy(() -> ScriptedService.call(service, bytes)).isExactlyInstanceOf(thrown);
        assertThat(served).hasValue(runs);
        assertThat(device.debugfs("stats")).contains(reply + ": 1");
        assertThat(works(service)).isEqualTo(recovers);
        assertThat(fault.hits()).isOne();
        assertThat(device.why()).contains("failed by injected fault 1");
        device.assertNoLeaks();
    }

    @Test
    void onlyMatchingCallsAreHit() {
        SimulatedProcess other = device.process("other");
        device.inject(Fault.fail(Fault.As.DENIED).service("later"));
        device.inject(Fault.fail(Fault.As.DENIED).code(ScriptedService.CODE).uid(other.uid()));
        server.publish("later", ScriptedService.idle());

        assertThat(works(service)).isTrue();
        assertThat(works(ServiceManager.getService("later"))).isFalse();
        assertThat(works(other.awaitService("counter"))).isFalse();
        assertThat(other.awaitService("counter").pingBinder()).isTrue();
    }

    private List<Boolean> runWithShare(long seed) {
        try (InjectedFault fault = device.inject(Fault.fail(Fault.As.DENIED).share(0.25, seed))) {
            List<Boolean> outcomes =
                    IntStream.range(0, 80).mapToObj(call -> works(service)).toList();
            assertThat(fault.hits())
                    .isEqualTo(Collections.frequency(outcomes, false))
                    .isBetween(8L, 32L);
            return outcomes;
        }
    }

    @Test
    void aSeedRepeatsItsRun() {
        assertThat(runWithShare(1)).isEqualTo(runWithShare(1)).isNotEqualTo(runWithShare(2));
    }

    @Test
    void aDelayedCallTakesAtLeastThatLong() {
        device.inject(Fault.delay(Duration.ofMillis(200)).times(1));
        long start = System.nanoTime();

        assertThat(works(service)).isTrue();
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThanOrEqualTo(Duration.ofMillis(200));
    }

    @Test
    void aDelayKeepsOneWayCallsInOrderAndIsNamedByWhy() throws RemoteException {
        device.inject(Fault.delay(Duration.ofHours(1)).times(1));
        ScriptedService.send(service, 8, IBinder.FLAG_ONEWAY);
        ScriptedService.send(service, 8, IBinder.FLAG_ONEWAY);

        await().atMost(ProcessContract.PATIENCE)
                .until(device::why, why -> why.contains("(delayed 3600000 ms by injected fault 1)"));
        assertThat(served).hasValue(0);
    }

    @Test
    void aKilledTargetDiesBeforeTheCallRuns() throws Exception {
        CountDownLatch died = new CountDownLatch(1);
        service.linkToDeath(died::countDown, 0);
        device.inject(Fault.killTarget().to(server));

        assertThatThrownBy(() -> ScriptedService.call(service, 8))
                .isInstanceOf(DeadObjectException.class)
                .hasMessageContainingAll("died before replying", "killed by an injected fault");
        died.await();
        assertThat(server.isAlive()).isFalse();
        assertThat(served).hasValue(0);
    }

    @Test
    void aKilledForkedTargetEndsAsUnderSigkill() {
        ForkedProcess app = device.fork(Probe.class, "probe");
        IProbe probe = Probe.of(app.awaitService("probe"));
        device.inject(Fault.killTarget().service("probe"));

        assertThatThrownBy(probe::callingPid).isInstanceOf(DeadObjectException.class);
        assertThat(app.awaitExit()).isEqualTo(137);
        assertThat(device.why()).contains("IProbe.callingPid", "killed by an injected fault");
    }

    @Test
    void aFilledBufferTakesOnlyWhatFitsUntilItIsCleared() throws RemoteException {
        try (InjectedFault fault = device.inject(Fault.fillBuffer(server, 1000))) {
            ScriptedService.call(service, 1000);
            assertThatThrownBy(() -> ScriptedService.call(service, 1008))
                    .hasMessageContainingAll(
                            "only 1000 of 1040384 bytes are free", "1039384 bytes were held by injected fault 1");
            assertThat(device.why()).contains("are held by injected fault 1");
        }
        ScriptedService.call(service, 1_040_384);
    }

    @Test
    void aFaultThatMakesNoSenseIsRefusedWhereItIsWritten() {
        assertThatThrownBy(() -> Fault.killTarget().share(25, 0)).hasMessageContaining("at most 1, not 25");
        assertThatThrownBy(() -> Fault.killTarget().times(0)).hasMessageContaining("at least 1 call");
        assertThatThrownBy(() -> Fault.fillBuffer(server, 0).times(1)).hasMessageContaining("A fill");
        assertThatThrownBy(() -> device.inject(Fault.fillBuffer(server, 0).context("hwbinder")))
                .hasMessageContaining("No process");
    }
}
