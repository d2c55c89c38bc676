package dev.binderemu.system.runtime;

import static dev.binderemu.system.runtime.Calls.awaitLatch;
import static dev.binderemu.system.runtime.Calls.call;
import static dev.binderemu.system.runtime.Calls.callInt;
import static dev.binderemu.system.runtime.Calls.eventually;
import static dev.binderemu.system.runtime.Calls.inBackground;
import static dev.binderemu.system.runtime.Calls.send;
import static dev.binderemu.system.runtime.Calls.service;
import static org.assertj.core.api.Assertions.assertThat;

import android.os.IBinder;
import android.os.Parcel;
import dev.binderemu.runtime.ProcessState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One thread's trouble is its own, and so is its memory. */
class ManyThreadsTest extends SharedDevice {
    private static final int BURST = 3000;

    private IBinder remote(boolean sharedMemory, Calls.Body body) throws Exception {
        ProcessState caller = device.start(builder -> builder.sharedMemory(sharedMemory));
        return device.connect(server, service(body), caller);
    }

    private static ExecutorService virtualThreads() throws ReflectiveOperationException {
        return (ExecutorService)
                Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    @EnabledForJreRange(min = JRE.JAVA_21)
    void anInterruptedVirtualThreadGetsItsReplyAndKeepsTheInterrupt(boolean sharedMemory) throws Exception {
        CountDownLatch inside = new CountDownLatch(1);
        CountDownLatch interrupted = new CountDownLatch(1);
        IBinder target = remote(sharedMemory, (data, reply) -> {
            inside.countDown();
            awaitLatch(interrupted);
            reply.writeInt(7);
        });
        ExecutorService threads = virtualThreads();
        Future<List<Object>> waiting = threads.submit(() -> List.of(callInt(target), Thread.interrupted()));
        awaitLatch(inside);

        threads.shutdownNow();
        interrupted.countDown();

        assertThat(waiting.get()).containsExactly(7, true);
        Future<List<Object>> connecting = virtualThreads().submit(() -> {
            Thread.currentThread().interrupt();
            return List.of(send(target, 900_000), Thread.interrupted());
        });
        assertThat(connecting.get()).containsExactly(7, true);
        assertThat(target.pingBinder()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    @EnabledForJreRange(min = JRE.JAVA_21)
    void noCallOfABurstOfVirtualThreadsFails(boolean sharedMemory) throws Exception {
        IBinder target = remote(sharedMemory, (data, reply) -> reply.writeInt(7));

        assertAllAnswered(virtualThreads(), () -> callInt(target));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    @EnabledIfSystemProperty(named = "binder.ci", matches = "true")
    void threadsThatStayConnectedDoNotKeepNewOnesOut(boolean sharedMemory) throws Exception {
        IBinder target = remote(sharedMemory, (data, reply) -> reply.writeInt(7));
        CountDownLatch answered = new CountDownLatch(BURST);

        assertAllAnswered(Executors.newCachedThreadPool(), () -> {
            try {
                return callInt(target);
            } finally {
                answered.countDown();
                answered.await();
            }
        });
    }

    private static void assertAllAnswered(ExecutorService threads, Callable<Integer> call) throws Exception {
        try {
            for (Future<Integer> each : threads.invokeAll(Collections.nCopies(BURST, call))) {
                assertThat(each.get()).isEqualTo(7);
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void bothSidesUnmapTheMailboxOfAThreadThatHasEnded() throws Exception {
        IBinder target = remote((data, reply) -> reply.writeInt(7));
        List<String> before = mailboxes();
        CountDownLatch end = new CountDownLatch(1);
        FutureTask<Integer> sent = new FutureTask<>(() -> send(target, 500_000));
        inBackground(() -> {
            sent.run();
            awaitLatch(end);
            return null;
        });
        sent.get();
        List<String> during = mailboxes();
        assertThat(during).anyMatch(file -> !before.contains(file));

        end.countDown();

        eventually()
                .until(() -> !mailboxes()
                        .containsAll(during.stream()
                                .filter(file -> !before.contains(file))
                                .toList()));
    }

    private static List<String> mailboxes() throws IOException {
        return Files.readAllLines(Path.of("/proc/self/maps")).stream()
                .filter(line -> line.contains("/mailbox-"))
                .map(line -> line.substring(line.indexOf('/')))
                .toList();
    }

    @Test
    void aParcelOutlivesTheThreadThatBuiltIt() throws Exception {
        IBinder target = remote((data, reply) -> reply.writeInt(data.createByteArray().length));
        FutureTask<Parcel> building = new FutureTask<>(() -> {
            target.pingBinder();
            Parcel parcel = Parcel.obtain();
            parcel.writeByteArray(new byte[100_000]);
            return parcel;
        });
        Thread builder = new Thread(building);
        builder.start();
        builder.join();
        Parcel built = building.get();

        // A new thread's first call hangs up for those that have ended.
        Future<Integer> length = inBackground(() -> {
            target.pingBinder();
            return call(target, data -> data.appendFrom(built, 0, built.dataSize()), Parcel::readInt);
        });

        assertThat(length.get()).isEqualTo(100_000);
    }
}
