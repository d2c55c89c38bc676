package dev.binderemu.system.runtime;

import static dev.binderemu.system.runtime.Calls.awaitLatch;
import static dev.binderemu.system.runtime.Calls.call;
import static dev.binderemu.system.runtime.Calls.callInt;
import static dev.binderemu.system.runtime.Calls.eventually;
import static dev.binderemu.system.runtime.Calls.inBackground;
import static dev.binderemu.system.runtime.Calls.oneWay;
import static dev.binderemu.system.runtime.Calls.service;
import static dev.binderemu.system.runtime.Calls.take;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.ServiceManager;
import android.os.ServiceSpecificException;
import dev.binderemu.runtime.ProcessState;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class ServingTest extends SharedDevice {
    Stream<RuntimeException> exceptionsThatCross() {
        return Stream.of(
                new SecurityException("no"),
                new IllegalArgumentException("no"),
                new NullPointerException("no"),
                new IllegalStateException("no"),
                new UnsupportedOperationException("no"),
                new ServiceSpecificException(7, "no"));
    }

    @ParameterizedTest
    @MethodSource("exceptionsThatCross")
    void anExceptionWithACodeReachesTheCaller(RuntimeException thrown) throws Exception {
        IBinder failing = remote((data, reply) -> {
            reply.writeString("half an answer");
            throw thrown;
        });

        assertThatThrownBy(() -> callInt(failing))
                .isExactlyInstanceOf(thrown.getClass())
                .hasMessage("no");
    }

    @Test
    void anyOtherExceptionIsLoggedByTheServerAndLeavesTheReplyEmpty(CapturedOutput log) throws Exception {
        IBinder failing = remote((data, reply) -> {
            throw new ArithmeticException("stays at home");
        });
        Parcel reply = Parcel.obtain();

        assertThat(failing.transact(Calls.CODE, Parcel.obtain(), reply, 0)).isFalse();

        assertThat(reply.dataSize()).isZero();
        assertThat(log).contains("Uncaught remote exception", "stays at home");
    }

    @Test
    void anErrorGoesToTheThreadsHandlerAndTheCallerStillGetsAnAnswer() throws Exception {
        BlockingQueue<Throwable> uncaught = new LinkedBlockingQueue<>();
        IBinder failing = remote((data, reply) -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, error) -> uncaught.add(error));
            throw new AssertionError("a bug");
        });

        assertThat(failing.transact(Calls.CODE, Parcel.obtain(), Parcel.obtain(), 0))
                .isFalse();

        assertThat(take(uncaught)).hasMessage("a bug");
        assertThat(failing.pingBinder()).isTrue();
    }

    @Test
    void aOneWayCallThatThrowsDoesNotHoldUpTheNext() throws Exception {
        BlockingQueue<Integer> seen = new LinkedBlockingQueue<>();
        IBinder failing = remote((data, reply) -> {
            seen.add(data.readInt());
            throw new IllegalStateException("nobody hears this");
        });

        oneWay(failing, data -> data.writeInt(1));
        oneWay(failing, data -> data.writeInt(2));

        assertThat(List.of(take(seen), take(seen))).containsExactly(1, 2);
    }

    @Test
    void aHandlerThatRecyclesItsParcelsStillAnswers() throws Exception {
        IBinder tidy = remote((data, reply) -> {
            reply.writeInt(7);
            data.recycle();
            reply.recycle();
        });

        assertThat(callInt(tidy)).isEqualTo(7);
    }

    @Test
    void theCallingIdentityCanBeClearedAndRestored() throws Exception {
        IBinder who = remote((data, reply) -> {
            long token = Binder.clearCallingIdentity();
            int[] cleared = {Binder.getCallingPid(), Binder.getCallingUidOrThrow()};
            Binder.restoreCallingIdentity(token);
            reply.writeIntArray(new int[] {cleared[0], cleared[1], Binder.getCallingPid(), Binder.getCallingUid()});
        });

        assertThat(call(who, data -> {}, Parcel::createIntArray))
                .containsExactly(server.pid(), server.uid(), client.pid(), client.uid());
        assertThat(client.call(Binder::getCallingUid)).isEqualTo(client.uid());
        assertThatThrownBy(Binder::getCallingUidOrThrow).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aWorkSourceTravelsInTheToken() throws Exception {
        IBinder who = remote((data, reply) -> {
            data.enforceInterface("test.IService");
            reply.writeInt(Binder.getCallingWorkSourceUid());
        });
        long token = Binder.setCallingWorkSourceUid(4242);
        int during = call(who, data -> data.writeInterfaceToken("test.IService"), Parcel::readInt);
        Binder.restoreCallingWorkSource(token);

        assertThat(during).isEqualTo(4242);
        assertThat(call(who, data -> data.writeInterfaceToken("test.IService"), Parcel::readInt))
                .isEqualTo(Binder.UNSET_WORKSOURCE);
    }

    @Test
    void aPoolGrowsToSixteenThreadsAndLogsThatItStarved(CapturedOutput log) throws Exception {
        Set<String> threads = ConcurrentHashMap.newKeySet();
        CountDownLatch leave = new CountDownLatch(1);
        IBinder slow = remote((data, reply) -> {
            threads.add(Thread.currentThread().getName());
            awaitLatch(leave);
        });
        List<Future<Integer>> callers = Stream.generate(() -> inBackground(() -> callInt(slow)))
                .limit(20)
                .toList();

        eventually().during(Duration.ofMillis(200)).until(() -> threads.size() == 16);
        leave.countDown();

        for (Future<Integer> caller : callers) {
            caller.get();
        }
        assertThat(threads)
                .hasSize(16)
                .contains(
                        "Binder:" + server.pid() + "_1",
                        "Binder:" + server.pid() + "_F",
                        "Binder:" + server.pid() + "_10");
        eventually().until(() -> log.getErr().contains("binder thread pool (15 threads) starved for"));
    }

    @Test
    void aProcessWithNoSpawnedThreadsServesOnlyOnTheThreadThatJoins() throws Exception {
        ProcessState single = device.start(builder -> builder.maxThreads(0));
        IBinder who = device.connect(
                single,
                service((data, reply) ->
                        reply.writeString(Thread.currentThread().getName())),
                client);
        Thread joiner = new Thread(() -> single.run(Binder::joinThreadPool), "joiner");
        joiner.start();

        assertThat(call(who, data -> {}, Parcel::readString)).isEqualTo("joiner");

        single.close();
        eventually().until(() -> !joiner.isAlive());
    }

    @Test
    void aClosedProcessLeavesNoThreadEvenOneThatWasInsideItsCode() throws Exception {
        CountDownLatch entered = new CountDownLatch(1);
        IBinder stuck = remote((data, reply) -> {
            entered.countDown();
            new CountDownLatch(1).await();
        });
        String prefix = "Binder:" + server.pid() + "_";
        oneWay(stuck, data -> {});
        awaitLatch(entered);

        server.close();

        eventually().until(() -> Calls.noThreadIsNamed(prefix));
        assertThatThrownBy(() -> server.call(ServiceManager::listServices)).hasMessageContaining("was closed");
    }

    @Test
    void largeCallsAndOneWaySpamAreLogged(CapturedOutput log) throws Exception {
        CountDownLatch leave = new CountDownLatch(1);
        IBinder stuck = remote((data, reply) -> awaitLatch(leave));

        oneWay(stuck, data -> data.setDataSize(310_000));
        oneWay(stuck, data -> data.setDataSize(150_000));
        leave.countDown();

        assertThat(log).contains("Large outgoing transaction of 310000 bytes", "too many oneway calls");
    }
}
