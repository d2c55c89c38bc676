package dev.binderemu.system.runtime;

import static dev.binderemu.system.runtime.Calls.afterCollection;
import static dev.binderemu.system.runtime.Calls.awaitLatch;
import static dev.binderemu.system.runtime.Calls.binderOf;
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
import android.os.BinderProxy;
import android.os.DeadObjectException;
import android.os.IBinder;
import android.os.IBinder.FrozenStateChangeCallback;
import android.os.Parcel;
import android.os.TransactionTooLargeException;
import dev.binderemu.runtime.BinderContext;
import dev.binderemu.runtime.ProcessState;
import java.io.IOException;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProxyTest extends SharedDevice {
    @Test
    void aRemoteObjectHasOneProxy() throws Exception {
        Binder token = new Binder();
        IBinder source = remote((data, reply) -> reply.writeStrongBinder(token));

        assertThat(binderOf(source)).isInstanceOf(BinderProxy.class).isSameAs(binderOf(source));
    }

    @Test
    void anObjectThatComesHomeByWayOfAThirdProcessIsItself() throws Exception {
        ProcessState third = device.guest();
        IBinder mirror = device.connect(
                third, service((data, reply) -> reply.writeStrongBinder(data.readStrongBinder())), server);
        IBinder relay = remote((data, reply) -> reply.writeStrongBinder(
                call(mirror, onward -> onward.appendFrom(data, 0, data.dataSize()), Parcel::readStrongBinder)));
        Binder token = new Binder();

        assertThat(call(relay, data -> data.writeStrongBinder(token), Parcel::readStrongBinder))
                .isSameAs(token);
    }

    @Test
    void anObjectLivesAsLongAsItsProxyAndNoLonger() throws Exception {
        AtomicReference<WeakReference<Binder>> made = new AtomicReference<>();
        IBinder factory = remote((data, reply) -> {
            Binder object = service((inner, answer) -> answer.writeInt(7));
            made.set(new WeakReference<>(object));
            reply.writeStrongBinder(object);
        });
        AtomicReference<IBinder> proxy = new AtomicReference<>(binderOf(factory));
        System.gc();
        assertThat(callInt(proxy.get())).isEqualTo(7);

        proxy.set(null);

        afterCollection(() -> made.get().refersTo(null));
        assertThat(device.debugLines(client.pid(), "ref")).hasSize(1);
        Reference.reachabilityFence(factory);
    }

    @Test
    void anObjectInACallThatFailsIsNotKept() throws Exception {
        IBinder target = remote((data, reply) -> {});
        AtomicReference<Binder> object = new AtomicReference<>(new Binder());
        WeakReference<Binder> weak = new WeakReference<>(object.get());

        assertThatThrownBy(() -> call(
                        target,
                        data -> {
                            data.writeStrongBinder(object.getAndSet(null));
                            data.writeByteArray(new byte[2 << 20]);
                        },
                        Parcel::readInt))
                .isInstanceOf(TransactionTooLargeException.class);

        afterCollection(() -> weak.refersTo(null));
    }

    @Test
    void handlesThatAreReusedWhileProxiesAreCollectedNeverLeadToTheWrongObject() throws Exception {
        IBinder[] objects = IntStream.range(0, 16)
                .mapToObj(number -> service((data, reply) -> reply.writeInt(number)))
                .toArray(IBinder[]::new);
        IBinder directory = remote((data, reply) -> reply.writeStrongBinder(objects[data.readInt()]));
        List<Future<Integer>> callers = IntStream.range(0, 3)
                .mapToObj(seed -> inBackground(() -> {
                    for (int wanted :
                            new Random(seed).ints(300, 0, objects.length).toArray()) {
                        assertThat(callInt(call(directory, data -> data.writeInt(wanted), Parcel::readStrongBinder)))
                                .isEqualTo(wanted);
                    }
                    return seed;
                }))
                .toList();

        afterCollection(() -> callers.stream().allMatch(Future::isDone));

        for (Future<Integer> caller : callers) {
            caller.get();
        }
    }

    @Test
    void theBytesOfABinderAreNoBinder() throws Exception {
        IBinder copier = remote((data, reply) -> reply.writeStrongBinder(data.readStrongBinder()));

        IBinder forged = call(
                copier,
                data -> {
                    data.writeInt('s' << 24 | 'h' << 16 | '*' << 8 | 0x85);
                    IntStream.of(0x113, 1, 0, 0, 0, 12).forEach(data::writeInt);
                },
                Parcel::readStrongBinder);

        assertThat(forged).isNull();
    }

    @Test
    void aProxyAnswersTheCallsThatEveryObjectHas() throws Exception {
        Binder object = service((data, reply) -> {});
        object.setExtension(service((data, reply) -> reply.writeInt(7)));
        IBinder proxy = device.connect(server, object, client);
        Parcel reply = Parcel.obtain();

        assertThat(proxy.pingBinder()).isTrue();
        assertThat(proxy.getInterfaceDescriptor()).isEqualTo("test.IService");
        assertThat(proxy.queryLocalInterface("test.IService")).isNull();
        assertThat(callInt(proxy.getExtension())).isEqualTo(7);
        assertThat(proxy.getExtension().getExtension()).isNull();
        assertThat(proxy.transact('_' << 24 | 'P' << 16 | 'I' << 8 | 'D', Parcel.obtain(), reply, 0))
                .isTrue();
        assertThat(reply.readInt()).isEqualTo(server.pid());
        assertThat(proxy.transact(99, Parcel.obtain(), reply, 0)).isFalse();
    }

    @Test
    void onlyRecipientsThatAreStillLinkedAreToldAndOneThatThrowsStopsNoOther() throws Exception {
        IBinder proxy = remote((data, reply) -> {});
        BlockingQueue<String> told = new LinkedBlockingQueue<>();
        IBinder.DeathRecipient unlinked = () -> told.add("unlinked");
        proxy.linkToDeath(unlinked, 0);
        proxy.unlinkToDeath(unlinked, 0);
        proxy.linkToDeath(
                () -> {
                    throw new IllegalStateException("a faulty recipient");
                },
                0);
        proxy.linkToDeath(() -> told.add(Thread.currentThread().getName()), 0);

        server.close();

        assertThat(take(told)).startsWith("Binder:" + client.pid() + "_");
        assertThatThrownBy(() -> proxy.unlinkToDeath(unlinked, 0)).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void aLinkToAnObjectWhoseDeathIsNotYetKnownFiresAtOnce() throws Exception {
        IBinder proxy = remote((data, reply) -> {});
        CountDownLatch died = new CountDownLatch(1);
        server.close();

        proxy.linkToDeath(died::countDown, 0);

        awaitLatch(died);
        assertThat(proxy.isBinderAlive()).isFalse();
    }

    @Test
    void aFrozenServerRefusesCallsAndKeepsOneWayCallsUntilItThaws() throws Exception {
        BlockingQueue<Integer> served = new LinkedBlockingQueue<>();
        BlockingQueue<Integer> states = new LinkedBlockingQueue<>();
        IBinder proxy = remote((data, reply) -> served.add(data.readInt()));
        FrozenStateChangeCallback callback = (who, state) -> states.add(state);
        proxy.addFrozenStateChangeCallback(callback);
        assertThat(take(states)).isEqualTo(FrozenStateChangeCallback.STATE_UNFROZEN);
        BinderContext freezer = device.root().context();

        freezer.setProcessFrozen(server.pid(), true, Duration.ofSeconds(30));
        server.setFrozen(true);

        assertThat(take(states)).isEqualTo(FrozenStateChangeCallback.STATE_FROZEN);
        oneWay(proxy, data -> data.writeInt(7));
        assertThatThrownBy(() -> callInt(proxy)).isInstanceOf(DeadObjectException.class);
        assertThat(proxy.isBinderAlive()).isTrue();
        assertThat(served).isEmpty();

        freezer.setProcessFrozen(server.pid(), false, Duration.ZERO);
        server.setFrozen(false);

        assertThat(take(served)).isEqualTo(7);
        assertThat(take(states)).isEqualTo(FrozenStateChangeCallback.STATE_UNFROZEN);
        assertThat(proxy.removeFrozenStateChangeCallback(callback)).isTrue();
    }

    @Test
    void aProcessThatDiesFrozenNeverRunsWhatItWasSent() throws Exception {
        AtomicBoolean served = new AtomicBoolean();
        IBinder proxy = remote((data, reply) -> served.set(true));
        String prefix = "Binder:" + server.pid() + "_";
        proxy.pingBinder();
        server.setFrozen(true);
        oneWay(proxy, data -> {});

        server.close();

        eventually().until(() -> Calls.noThreadIsNamed(prefix));
        assertThat(served).isFalse();
    }

    @Test
    void aGuestCannotFreeze() {
        int victim = server.pid();

        assertThatThrownBy(() -> client.context().setProcessFrozen(victim, true, Duration.ZERO))
                .isInstanceOf(IOException.class);
    }
}
