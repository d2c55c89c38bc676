package dev.binderemu.system.runtime;

import static dev.binderemu.system.runtime.Calls.afterCollection;
import static dev.binderemu.system.runtime.Calls.eventually;
import static dev.binderemu.system.runtime.Calls.inBackground;
import static dev.binderemu.system.runtime.Calls.service;
import static org.assertj.core.api.Assertions.assertThat;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import android.os.ServiceManager;
import dev.binderemu.driver.internal.core.limit.Limit;
import dev.binderemu.driver.internal.core.limit.Limits;
import dev.binderemu.driver.internal.server.DriverSettings;
import dev.binderemu.runtime.BinderContext;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.servicemanager.internal.ServiceManagerSettings;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Proxies and buffers go back to their driver, whatever stands in the way for a while. */
class ReleaseThreadTest {
    private static final int THREADS = 4;

    private TestDevice device;

    @BeforeEach
    void boot(@TempDir Path folder) {
        device = new TestDevice(folder, "other");
        device.startDriver(
                DriverSettings.of("binder", device.home).withLimits(Limits.DEFAULT.with(Limit.THREADS, THREADS)));
        device.startManager(ServiceManagerSettings.of("binder", device.home));
    }

    @AfterEach
    void shutDown() {
        device.close();
    }

    @Test
    void aStoppedDriverHoldsUpNothingInAnotherContext() throws Exception {
        ProcessState client = device.guest();
        IBinder running = factoryFor(client.context());
        IBinder stopped = factoryFor(client.context("other"));
        List<Object> garbage = new ArrayList<>(List.of(Calls.binderOf(stopped), replyOf(stopped)));
        List<WeakReference<Object>> watched =
                garbage.stream().map(WeakReference::new).toList();
        CompletableFuture<Void> entered = new CompletableFuture<>();
        CompletableFuture<Void> resumed = new CompletableFuture<>();
        inBackground(() -> device.driver("other").host().withDriver(core -> {
            entered.complete(null);
            return resumed.join();
        }));
        entered.join();
        try {
            garbage.clear();
            afterCollection(() -> watched.stream().allMatch(each -> each.refersTo(null)));

            Calls.binderOf(running);
            replyOf(running);
            afterCollection(() -> count(client, "ref") == 1 && count(client, "buffer") == 0);
        } finally {
            resumed.complete(null);
            Reference.reachabilityFence(running);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void whatARefusedThreadGivesBackIsNotLost(boolean sharedMemory) throws Exception {
        device.useSharedMemory(sharedMemory);
        ProcessState client = device.guest();
        IBinder factory = factoryFor(client.context());
        Parcel first = replyOf(factory);
        Parcel second = replyOf(factory);
        List<IBinder> garbage = new ArrayList<>(List.of(Calls.binderOf(factory)));
        WeakReference<IBinder> proxy = new WeakReference<>(garbage.get(0));
        List<ExecutorService> inTheWay = new ArrayList<>();
        do {
            inTheWay.add(Executors.newSingleThreadExecutor());
        } while (inTheWay.get(inTheWay.size() - 1).submit(factory::pingBinder).get());
        ExecutorService refused = inTheWay.get(inTheWay.size() - 1);

        refused.submit(first::recycle).get();
        assertThat(count(client, "buffer")).isEqualTo(2);
        factory.pingBinder();
        assertThat(count(client, "buffer")).as("after another thread's call").isOne();

        refused.submit(second::recycle).get();
        garbage.clear();
        afterCollection(() -> proxy.refersTo(null));
        inTheWay.forEach(ExecutorService::shutdown);
        eventually().until(() -> count(client, "ref") == 1 && count(client, "buffer") == 0);
        Reference.reachabilityFence(factory);
    }

    /** A service that answers each call with a new object. */
    private IBinder factoryFor(BinderContext client) throws Exception {
        Binder factory = service((data, reply) -> {
            if (data.dataSize() == 0) {
                reply.writeStrongBinder(new Binder());
            }
        });
        device.guest().context(client.name()).run(() -> ServiceManager.addService("factory", factory));
        return client.call(() -> ServiceManager.getService("factory"));
    }

    /** A reply with no object in it. */
    private static Parcel replyOf(IBinder factory) throws RemoteException {
        Parcel data = Parcel.obtain();
        Parcel reply = Parcel.obtain();
        data.writeInt(0);
        factory.transact(Calls.CODE, data, reply, 0);
        data.recycle();
        return reply;
    }

    private int count(ProcessState process, String word) {
        return device.debugLines(process.pid(), word).size();
    }
}
