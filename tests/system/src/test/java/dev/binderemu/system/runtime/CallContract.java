package dev.binderemu.system.runtime;

import static dev.binderemu.system.runtime.Calls.afterCollection;
import static dev.binderemu.system.runtime.Calls.awaitLatch;
import static dev.binderemu.system.runtime.Calls.call;
import static dev.binderemu.system.runtime.Calls.callInt;
import static dev.binderemu.system.runtime.Calls.eventually;
import static dev.binderemu.system.runtime.Calls.inBackground;
import static dev.binderemu.system.runtime.Calls.oneWay;
import static dev.binderemu.system.runtime.Calls.send;
import static dev.binderemu.system.runtime.Calls.service;
import static dev.binderemu.system.runtime.Calls.take;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.Binder;
import android.os.DeadObjectException;
import android.os.IBinder;
import android.os.Parcel;
import android.os.Process;
import android.os.ServiceManager;
import android.os.TransactionTooLargeException;
import dev.binderemu.runtime.ProcessState;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a call does, and what it costs in buffer space, on any transport. */
abstract class CallContract extends SharedDevice {
    private static final int MAPPING_BYTES = 1_040_384;

    @Test
    void usesTheTransportThatWasAskedFor() {
        client.context().open();

        assertThat(client.context().usesSharedMemory()).isEqualTo(sharedMemory());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 64, 70_000, 500_000})
    void echoesBytes(int size) throws Exception {
        IBinder echo = remote((data, reply) -> reply.writeByteArray(data.createByteArray()));
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);

        assertThat(call(echo, data -> data.writeByteArray(bytes), Parcel::createByteArray))
                .isEqualTo(bytes);
    }

    @Test
    void aPoolThreadOfTheServerSeesWhoCalls() throws Exception {
        IBinder who = remote((data, reply) -> reply.writeString(Binder.getCallingPid() + " " + Binder.getCallingUid()
                + " " + Process.myPid() + " " + Thread.currentThread().isDaemon() + " "
                + Thread.currentThread().getName()));

        assertThat(call(who, data -> {}, Parcel::readString))
                .matches("%d %d %d true Binder:%3$d_[1-9A-F]".formatted(client.pid(), client.uid(), server.pid()));
    }

    @Test
    void oneWayCallsKeepTheirOrderAndHaveAUidButNoPid() throws Exception {
        BlockingQueue<List<Integer>> seen = new LinkedBlockingQueue<>();
        IBinder sink = remote(
                (data, reply) -> seen.add(List.of(data.readInt(), Binder.getCallingPid(), Binder.getCallingUid())));

        for (int number : IntStream.range(0, 200).toArray()) {
            oneWay(sink, data -> data.writeInt(number));
        }

        for (int number = 0; number < 200; number++) {
            assertThat(take(seen)).containsExactly(number, 0, client.uid());
        }
    }

    @Test
    void aNestedCallRunsOnTheWaitingThreadAsItsProcess() throws Exception {
        IBinder bouncer = remote((data, reply) -> {
            callInt(data.readStrongBinder());
            reply.writeInt(Binder.getCallingPid());
        });
        List<Object> seen = new ArrayList<>();
        IBinder callback = service(
                (data, reply) -> seen.addAll(List.of(Thread.currentThread(), Binder.getCallingPid(), Process.myPid())));

        int callerAfterwards = call(bouncer, data -> data.writeStrongBinder(callback), Parcel::readInt);

        assertThat(seen).containsExactly(Thread.currentThread(), server.pid(), client.pid());
        assertThat(callerAfterwards).isEqualTo(client.pid());
        assertThat(Binder.isDirectlyHandlingTransaction()).isFalse();
    }

    @Test
    void callsNestDeeplyOnOneThreadOfEachSide() throws Exception {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        AtomicReference<IBinder> toServer = new AtomicReference<>();
        AtomicInteger depth = new AtomicInteger();
        IBinder inClient = service((data, reply) -> {
            threads.add(Thread.currentThread());
            IBinder self = data.readStrongBinder();
            reply.writeInt(
                    depth.incrementAndGet() == 100
                            ? 100
                            : call(toServer.get(), onward -> onward.writeStrongBinder(self), Parcel::readInt));
        });
        toServer.set(remote((data, reply) -> {
            threads.add(Thread.currentThread());
            IBinder back = data.readStrongBinder();
            reply.writeInt(call(back, onward -> onward.writeStrongBinder(back), Parcel::readInt));
        }));

        assertThat(call(toServer.get(), data -> data.writeStrongBinder(inClient), Parcel::readInt))
                .isEqualTo(100);
        assertThat(threads).hasSize(2).contains(Thread.currentThread());
    }

    @Test
    void aCallMayFillTheMappingToTheByteAndNoMore() throws Exception {
        IBinder sizer = remote((data, reply) -> reply.writeInt(data.dataSize()));

        assertThat(send(sizer, MAPPING_BYTES)).isEqualTo(MAPPING_BYTES);
        assertThatThrownBy(() -> send(sizer, MAPPING_BYTES + 4))
                .isInstanceOf(TransactionTooLargeException.class)
                .hasMessageStartingWith("data parcel size 1040388 bytes: ")
                .hasMessageContainingAll("process " + server.pid(), "1040384");
        assertThatThrownBy(() -> send(sizer, 20 << 20)).isInstanceOf(TransactionTooLargeException.class);
        assertThat(send(sizer, 8)).isEqualTo(8);
    }

    @Test
    void aReplyThatIsTooLargeLooksLikeADeathButIsNone() throws Exception {
        IBinder verbose = remote((data, reply) -> reply.writeByteArray(new byte[2 << 20]));

        assertThatThrownBy(() -> callInt(verbose))
                .isInstanceOf(DeadObjectException.class)
                .hasMessageStartingWith("Transaction failed on small parcel");
        assertThat(verbose.isBinderAlive()).isTrue();
        assertThat(verbose.pingBinder()).isTrue();
    }

    @Test
    void concurrentCallsShareTheServersRoom() throws Exception {
        CountDownLatch entered = new CountDownLatch(1);
        CountDownLatch leave = new CountDownLatch(1);
        IBinder slow = remote((data, reply) -> {
            entered.countDown();
            awaitLatch(leave);
        });
        Future<Integer> first = inBackground(() -> send(slow, 600_000));
        awaitLatch(entered);

        assertThatThrownBy(() -> send(slow, 600_000)).isInstanceOf(TransactionTooLargeException.class);

        leave.countDown();
        first.get();
        assertThatCode(() -> send(slow, 600_000)).doesNotThrowAnyException();
    }

    @Test
    void aReplyTakesRoomUntilItIsRecycled() throws Exception {
        IBinder source = remote((data, reply) -> reply.writeByteArray(new byte[600_000]));
        Parcel kept = Parcel.obtain();
        source.transact(Calls.CODE, Parcel.obtain(), kept, 0);

        assertThatThrownBy(() -> callInt(source)).isInstanceOf(DeadObjectException.class);

        kept.recycle();
        assertThat(callInt(source)).isEqualTo(600_000);
    }

    @Test
    void aReplyThatNobodyRecyclesIsFreedWhenItIsCollected() throws Exception {
        IBinder source = remote((data, reply) -> reply.writeInt(7));
        AtomicReference<Parcel> forgotten = new AtomicReference<>(Parcel.obtain());
        source.transact(Calls.CODE, Parcel.obtain(), forgotten.get(), 0);
        assertThat(device.debugLines(client.pid(), "buffer")).hasSize(1);

        forgotten.set(null);

        afterCollection(() -> device.debugLines(client.pid(), "buffer").isEmpty());
    }

    @Test
    void aLoneCallsReplyIsFreedAtOnceAndALoopsLastOneSoonAfter() throws Exception {
        IBinder source = remote((data, reply) -> reply.writeInt(7));
        callInt(source);
        assertThat(device.debugLines(client.pid(), "buffer")).isEmpty();

        for (int round = 0; round < 500; round++) {
            assertThat(callInt(source)).isEqualTo(7);
        }

        assertThat(device.debugLines(client.pid(), "buffer")).hasSizeLessThanOrEqualTo(1);
        eventually().until(() -> device.debugLines(client.pid(), "buffer").isEmpty());
    }

    @Test
    void aReplyThatIsPassedOnDoesNotStayInTheBufferOfAnIdleServer() throws Exception {
        IBinder source = device.connect(device.guest(), service((data, reply) -> reply.writeInt(7)), server);
        IBinder relay = remote((data, reply) -> source.transact(Calls.CODE, data, reply, 0));

        assertThat(callInt(relay)).isEqualTo(7);

        assertThat(device.debugLines(server.pid(), "buffer")).isEmpty();
    }

    @Test
    void aServerWhoseCallerHasDiedServesTheNext() throws Exception {
        ProcessState single = device.start(builder -> builder.maxThreads(0));
        single.startThreadPool();
        IBinder killer = service((data, reply) -> {
            client.close();
            reply.writeInt(7);
        });
        IBinder first = device.connect(single, killer, client);

        assertThatThrownBy(() -> callInt(first)).isInstanceOf(DeadObjectException.class);

        assertThat(callInt(device.connect(single, killer, device.guest()))).isEqualTo(7);
    }

    @Test
    void oneWayCallsHaveHalfOfTheRoom() throws Exception {
        CountDownLatch leave = new CountDownLatch(1);
        IBinder stuck = remote((data, reply) -> awaitLatch(leave));
        for (int sent = 0; sent < 5; sent++) {
            oneWay(stuck, data -> data.setDataSize(100_000));
        }

        assertThatThrownBy(() -> oneWay(stuck, data -> data.setDataSize(100_000)))
                .isInstanceOf(DeadObjectException.class);
        leave.countDown();
    }

    @Test
    void anInterruptBreaksNeitherTheCallNorLaterOnes() throws Exception {
        Thread caller = Thread.currentThread();
        IBinder rude = remote((data, reply) -> {
            caller.interrupt();
            Thread.currentThread().interrupt();
            reply.writeInt(7);
        });

        for (int round = 0; round < 20; round++) {
            assertThat(callInt(rude)).isEqualTo(7);
        }
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aServerThatDiesInACallFailsItAndIsMournedOnce() throws Exception {
        IBinder doomed = remote((data, reply) -> Process.killProcess(Process.myPid()));
        BlockingQueue<IBinder> died = new LinkedBlockingQueue<>();
        IBinder.DeathRecipient recipient = () -> died.add(doomed);
        doomed.linkToDeath(recipient, 0);

        assertThatThrownBy(() -> callInt(doomed)).isInstanceOf(DeadObjectException.class);

        assertThat(take(died)).isSameAs(doomed);
        assertThat(doomed.isBinderAlive()).isFalse();
        assertThat(doomed.pingBinder()).isFalse();
        assertThatThrownBy(() -> doomed.linkToDeath(() -> {}, 0)).isInstanceOf(DeadObjectException.class);
        assertThat(doomed.unlinkToDeath(recipient, 0)).isTrue();
        assertThat(died).isEmpty();
    }

    @Test
    void aServerThatDiesInsideANestedCallFailsTheOuterOne() throws Exception {
        IBinder bouncer = remote((data, reply) -> callInt(data.readStrongBinder()));
        IBinder killer = service((data, reply) -> server.close());

        assertThatThrownBy(() -> call(bouncer, data -> data.writeStrongBinder(killer), Parcel::readInt))
                .isInstanceOf(DeadObjectException.class);
        assertThat(client.call(ServiceManager::listServices)).contains("manager");
    }

    @Test
    void aThreadThatHasEndedGivesUpItsConnection() throws Exception {
        IBinder source = remote((data, reply) -> reply.writeInt(7));
        int before = connections(client);
        FutureTask<Integer> during = new FutureTask<>(() -> {
            callInt(source);
            return connections(client);
        });
        Thread thread = new Thread(during);

        thread.start();

        assertThat(during.get()).isEqualTo(before + 1);
        eventually().until(() -> connections(client) == before);
        Reference.reachabilityFence(thread);
    }

    private int connections(ProcessState process) {
        return device.driver("binder").host().processes().stream()
                .filter(status -> status.pid() == process.pid())
                .findAny()
                .orElseThrow()
                .connections();
    }

    @Test
    void thousandsOfObjectsCrossInOneCall() throws Exception {
        IBinder mirror = remote((data, reply) -> reply.writeBinderArray(data.createBinderArray()));
        IBinder[] tokens = Stream.generate(Binder::new).limit(5000).toArray(IBinder[]::new);

        assertThat(call(mirror, data -> data.writeBinderArray(tokens), Parcel::createBinderArray))
                .isEqualTo(tokens);
    }
}
