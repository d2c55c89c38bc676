package dev.binderemu.system.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** Short ways to write a service, a call and a wait. */
final class Calls {
    static final int CODE = IBinder.FIRST_CALL_TRANSACTION;
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private Calls() {}

    interface Body {
        void answer(Parcel data, Parcel reply) throws Exception;
    }

    /** An object with one method, whose reply starts as a stub's does. */
    static Binder service(Body body) {
        return new Binder("test.IService") {
            @Override
            protected boolean onTransact(int code, Parcel data, Parcel reply, int flags) throws RemoteException {
                if (code != CODE) {
                    return super.onTransact(code, data, reply, flags);
                }
                try {
                    reply.writeNoException();
                    body.answer(data, reply);
                    return true;
                } catch (RemoteException | RuntimeException e) {
                    throw e;
                } catch (Exception e) {
                    throw new IllegalStateException(e);
                }
            }
        };
    }

    static <T> T call(IBinder target, Consumer<Parcel> arguments, Function<Parcel, T> result) throws RemoteException {
        Parcel data = Parcel.obtain();
        Parcel reply = Parcel.obtain();
        try {
            arguments.accept(data);
            assertThat(target.transact(CODE, data, reply, 0))
                    .as("the call was understood")
                    .isTrue();
            reply.readException();
            return result.apply(reply);
        } finally {
            reply.recycle();
            data.recycle();
        }
    }

    static int callInt(IBinder target) throws RemoteException {
        return call(target, data -> {}, Parcel::readInt);
    }

    static IBinder binderOf(IBinder target) throws RemoteException {
        return call(target, data -> {}, Parcel::readStrongBinder);
    }

    /** Makes a call with exactly this many bytes of data. */
    static int send(IBinder target, int bytes) throws RemoteException {
        return call(target, data -> data.setDataSize(bytes), Parcel::readInt);
    }

    static void oneWay(IBinder target, Consumer<Parcel> arguments) throws RemoteException {
        Parcel data = Parcel.obtain();
        try {
            arguments.accept(data);
            target.transact(CODE, data, null, IBinder.FLAG_ONEWAY);
        } finally {
            data.recycle();
        }
    }

    static <T> Future<T> inBackground(Callable<T> action) {
        FutureTask<T> task = new FutureTask<>(action);
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    static <T> T take(BlockingQueue<T> queue) throws InterruptedException {
        T next = queue.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        assertThat(next).as("something arrived").isNotNull();
        return next;
    }

    static void awaitLatch(CountDownLatch latch) throws InterruptedException {
        assertThat(latch.await(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
    }

    static ConditionFactory eventually() {
        return Awaitility.await()
                .atMost(PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(10))
                .pollInSameThread();
    }

    static boolean noThreadIsNamed(String prefix) {
        return Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().startsWith(prefix));
    }

    /** Collects garbage until a condition holds. */
    static void afterCollection(Callable<Boolean> condition) {
        eventually().pollInterval(Duration.ofMillis(100)).until(() -> {
            System.gc();
            return condition.call();
        });
    }
}
