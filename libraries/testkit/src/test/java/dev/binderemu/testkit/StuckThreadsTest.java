package dev.binderemu.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import android.os.Binder;
import android.os.RemoteException;
import android.os.ServiceManager;
import dev.binderemu.runtime.Binding;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The stacks in {@code why}, and deadlocks that run through Java locks. */
@BinderTest
class StuckThreadsTest {
    private BinderDevice device;

    @BeforeEach
    void take(BinderDevice given) {
        device = given;
    }

    private String awaitWhy(String... parts) {
        return await().atMost(ProcessContract.PATIENCE)
                .pollDelay(Duration.ZERO)
                .until(device::why, text -> List.of(parts).stream().allMatch(text::contains));
    }

    private static String named(DeviceProcess process) {
        return "process " + process.pid() + " (" + process.name() + ")";
    }

    private static void call(String service) throws RemoteException {
        ScriptedService.call(ServiceManager.waitForService(service), 8);
    }

    private static void callInBackground(String service) {
        ScriptedService.callInBackground(ServiceManager.waitForService(service), 8);
    }

    private static void waitForTheDisk() throws InterruptedException {
        Thread.currentThread().join();
    }

    private static ScriptedService holding(Lock lock, ScriptedService.Script script) {
        return new ScriptedService((data, reply) -> {
            lock.lockInterruptibly();
            try {
                script.run(data, reply);
            } finally {
                lock.unlock();
            }
        });
    }

    /** Lets two callers go on together. */
    private void publishBarrier() {
        CountDownLatch both = new CountDownLatch(2);
        device.process("barrier").publish("barrier", new ScriptedService((data, reply) -> {
            both.countDown();
            both.await();
        }));
    }

    /** Calls the other account while it holds its own monitor. The arguments are its name and the other's. */
    static final class Account {
        synchronized void transfer(String other) throws RemoteException {
            call("barrier");
            call(other + ".deposit");
        }

        synchronized void deposit() {}

        static void publish(String name, String other) {
            Account account = new Account();
            ServiceManager.addService(name + ".deposit", new ScriptedService((data, reply) -> account.deposit()));
            ServiceManager.addService(name, new ScriptedService((data, reply) -> account.transfer(other)));
        }

        public static void main(String[] args) {
            publish(args[0], args[1]);
            Binder.joinThreadPool();
        }
    }

    @Test
    void aPoolThatIsWhollyStuckStillGivesItsStackAndSoDoesItsCaller() {
        SimulatedProcess server = device.newProcess("server").maxThreads(0).simulate();
        server.publish("disk", new ScriptedService((data, reply) -> waitForTheDisk()));
        callInBackground("disk");

        assertThat(awaitWhy("is starved", "waitForTheDisk"))
                .containsSubsequence(
                        "The stack of thread ",
                        named(server) + ":\n        at java.lang.Object.wait",
                        "StuckThreadsTest.waitForTheDisk(StuckThreadsTest.java:",
                        "(caller) of " + named(device.self()) + ":\n        at android.os.BinderProxy.transact",
                        "ScriptedService.send(")
                .doesNotContain("driverclient", "] Deadlock");
    }

    @Test
    void threadsWithEqualStacksShareOne() {
        device.process("server").publish("disk", new ScriptedService((data, reply) -> waitForTheDisk()));
        for (int caller = 0; caller < 6; caller++) {
            callInBackground("disk");
        }

        assertThat(awaitWhy("has been in 6 calls"))
                .containsOnlyOnce("ScriptedService.send(")
                .contains("and of 3 more threads:");
    }

    @Test
    void aDeadlockThroughMonitorsIsFoundBetweenAForkedAndASimulatedProcess() {
        publishBarrier();
        ForkedProcess left = device.fork(Account.class, "left", "right");
        SimulatedProcess right = device.process("right");
        right.run(() -> Account.publish("right", "left"));
        left.awaitService("left");
        callInBackground("left");
        callInBackground("right");

        assertThat(awaitWhy("Deadlock through 2 Java locks"))
                .containsOnlyOnce("] Deadlock")
                .containsAnyOf(
                        named(left) + " -> " + named(right) + " -> " + named(left) + ".",
                        named(right) + " -> " + named(left) + " -> " + named(right) + ".")
                .contains(
                        named(left) + " waits for the lock " + Account.class.getName() + "@",
                        named(right) + " waits for the lock " + Account.class.getName() + "@",
                        "Account.deposit(",
                        "Account.transfer(",
                        "- locked " + Account.class.getName() + "@",
                        "(caller) of " + named(device.self()));
    }

    @Test
    void aDeadlockThroughConcurrentLocksIsFoundAcrossContexts() {
        CountDownLatch both = new CountDownLatch(2);
        ReentrantReadWriteLock table = new ReentrantReadWriteLock();
        Lock plain = new ReentrantLock();
        SimulatedProcess left = device.process("left");
        SimulatedProcess right = device.newProcess("right").context("vndbinder").simulate();
        left.publish("read", holding(table.readLock(), (data, reply) -> {}));
        right.publish("read", holding(plain, (data, reply) -> {}));
        left.publish("write", holding(table.writeLock(), readIn(left, "vndbinder", both)));
        right.publish("write", holding(plain, readIn(right, "binder", both)));
        for (String context : List.of("binder", "vndbinder")) {
            try (Binding there = device.self().state().context(context).bind()) {
                callInBackground("write");
            }
        }

        assertThat(awaitWhy("Deadlock through 2 Java locks"))
                .containsOnlyOnce("] Deadlock")
                .contains(
                        named(left) + " waits for the lock java.util.concurrent.locks.ReentrantReadWriteLock@",
                        named(right) + " waits for the lock java.util.concurrent.locks.ReentrantLock@",
                        " on vndbinder, where thread");
    }

    private static ScriptedService.Script readIn(SimulatedProcess self, String context, CountDownLatch both) {
        return (data, reply) -> {
            both.countDown();
            both.await();
            try (Binding there = self.state().context(context).bind()) {
                call("read");
            }
        };
    }

    @Test
    void aCycleMayPassThroughAThreadThatNeverUsedBinder() throws InterruptedException {
        Lock outer = new ReentrantLock();
        Lock inner = new ReentrantLock();
        CountDownLatch outerHeld = new CountDownLatch(1);
        CountDownLatch innerHeld = new CountDownLatch(1);
        Thread worker = new Thread(
                new FutureTask<>(() -> {
                    outer.lock();
                    outerHeld.countDown();
                    innerHeld.await();
                    inner.lockInterruptibly();
                    return null;
                }),
                "worker");
        worker.start();
        outerHeld.await();
        SimulatedProcess server = device.process("server").publish("both", holding(inner, (data, reply) -> {
            innerHeld.countDown();
            outer.lockInterruptibly();
        }));
        callInBackground("both");

        assertThat(awaitWhy("] Deadlock"))
                .contains(
                        "Deadlock through 2 Java locks, among the threads of " + named(server),
                        "which thread 'worker' in the JVM of " + named(server) + " holds",
                        "The stack of thread 'worker'");
        worker.interrupt();
    }

    @Test
    void aLockWhoseOwnerCanStillGoOnIsNoDeadlock() {
        device.process("server").publish("disk", holding(new ReentrantLock(), (data, reply) -> waitForTheDisk()));
        callInBackground("disk");
        callInBackground("disk");

        assertThat(awaitWhy("has been in 2 calls", ", and waits for the lock"))
                .contains("waitForTheDisk", "lockInterruptibly")
                .doesNotContain("] Deadlock");
    }

    @Test
    void aWaitWithATimeoutClosesNoCycle() {
        CountDownLatch both = new CountDownLatch(2);
        List<Lock> locks = List.of(new ReentrantLock(), new ReentrantLock());
        SimulatedProcess server = device.process("server");
        for (int side = 0; side < 2; side++) {
            Lock other = locks.get(1 - side);
            server.publish("side" + side, holding(locks.get(side), (data, reply) -> {
                both.countDown();
                both.await();
                if (other.tryLock(1, TimeUnit.HOURS)) {
                    other.unlock();
                }
            }));
            callInBackground("side" + side);
        }

        assertThat(awaitWhy("waits, with a timeout, for the lock")).doesNotContain("] Deadlock");
    }

    static final class Stopping {
        public static void main(String[] args) {
            ServiceManager.addService("stopping", new ScriptedService((data, reply) -> {
                System.out.println(ProcessHandle.current().pid() + " is in its call");
                waitForTheDisk();
            }));
            Binder.joinThreadPool();
        }
    }

    @Test
    void neitherAStoppedNorAFrozenProcessHoldsWhyUp() throws Exception {
        device.process("cached").publish("idle", ScriptedService.idle()).freeze();
        ForkedProcess app = device.fork(Stopping.class);
        ScriptedService.callInBackground(app.awaitService("stopping"), 8);
        String hostPid = app.awaitLine("is in its call").split(" ")[0];
        assertThat(new ProcessBuilder("sh", "-c", "kill -STOP " + hostPid)
                        .start()
                        .waitFor())
                .isZero();

        assertThat(awaitWhy("has been in 1 call", named(app) + " did not answer"))
                .contains("(cached) has been frozen", "(caller) of " + named(device.self()) + ":");
        app.kill();
    }

    @Test
    void aThreadsNameCannotSteerATerminal() throws InterruptedException {
        Lock lock = new ReentrantLock();
        CountDownLatch held = new CountDownLatch(1);
        Thread owner = new Thread(
                new FutureTask<>(() -> {
                    lock.lock();
                    held.countDown();
                    waitForTheDisk();
                    return null;
                }),
                "a\u001b[2J\nb");
        owner.start();
        held.await();
        device.newProcess("server").maxThreads(0).simulate().publish("locked", holding(lock, (data, reply) -> {}));
        callInBackground("locked");

        assertThat(awaitWhy("The stack of thread 'a?[2J?b'")).doesNotContain("\u001b");
        owner.interrupt();
    }
}
