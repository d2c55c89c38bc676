package dev.binderemu.servicemanager;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import android.os.Binder;
import android.os.IBinder;
import android.os.IClientCallback;
import android.os.IServiceCallback;
import android.os.IServiceManager;
import android.os.Parcel;
import android.os.Process;
import android.os.RemoteException;
import android.os.ServiceDebugInfo;
import android.os.ServiceManager;
import android.os.ServiceManagerNative;
import com.android.internal.os.BinderInternal;
import dev.binderemu.runtime.BinderContext;
import dev.binderemu.runtime.LazyServiceRegistrar;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.runtime.internal.process.LocalContext;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ServiceManagerTest {
    private ManagedContexts device;
    private ProcessState server;
    private ProcessState client;

    @BeforeEach
    void start(@TempDir Path folder) {
        device = new ManagedContexts(folder);
        server = device.guest();
        client = device.guest();
    }

    @AfterEach
    void stop() {
        device.stop();
    }

    private static ConditionFactory eventually() {
        return await().atMost(30, SECONDS).pollInterval(Duration.ofMillis(10)).pollInSameThread();
    }

    private static <T> T take(BlockingQueue<T> queue) {
        return eventually().until(queue::poll, Objects::nonNull);
    }

    private static IServiceManager managerOf(BinderContext context) {
        return ((LocalContext) context).serviceManager();
    }

    private static IServiceCallback listener(BlockingQueue<IBinder> heard) {
        return new IServiceCallback.Stub() {
            @Override
            public void onRegistration(String name, IBinder service) {
                heard.add(service);
            }
        };
    }

    @Test
    void answersOnAndroidsTransactionCodes() throws Exception {
        IBinder manager = client.call(() -> ServiceManager.getService("manager"));
        Parcel data = Parcel.obtain();
        Parcel reply = Parcel.obtain();
        data.writeInterfaceToken("android.os.IServiceManager");

        assertThat(manager.transact(14, data, reply, 0)).isTrue();
        reply.readException();
        assertThat(reply.createTypedArray(ServiceDebugInfo.CREATOR))
                .extracting(info -> info.name, info -> info.debugPid)
                .containsExactly(tuple("manager", device.managerPid()));
        assertThat(manager.transact(15, data, reply, 0)).isFalse();

        data.writeInt(IServiceManager.DUMP_FLAG_PRIORITY_ALL);
        manager.transact(4, data, reply, 0);
        reply.readException();
        assertThat(reply.createStringArray()).containsExactly("manager");
    }

    @Test
    void listsNamesSortedAndByPriority() throws Exception {
        server.run(() -> {
            ServiceManager.addService("b", new Binder());
            ServiceManager.addService("a/1", new Binder(), false, IServiceManager.DUMP_FLAG_PRIORITY_CRITICAL);
            ServiceManager.addService("Z", new Binder());
        });

        assertThat(client.call(ServiceManager::listServices)).containsExactly("Z", "a/1", "b", "manager");
        assertThat(managerOf(client.context()).listServices(IServiceManager.DUMP_FLAG_PRIORITY_CRITICAL))
                .containsExactly("a/1");
    }

    static Stream<String> invalidNames() {
        return Stream.of("", "two words", "naïve", "line\n", "x".repeat(128));
    }

    @ParameterizedTest
    @MethodSource("invalidNames")
    void refusesAnInvalidName(String name) throws Exception {
        assertThatThrownBy(() -> server.run(() -> ServiceManager.addService(name, new Binder())))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith("Invalid service name.");
        assertThat(client.call(() -> ServiceManager.waitForService(name))).isNull();
    }

    @Test
    void anAppMayReplaceItsOwnUidsServiceAndNoOthers() throws Exception {
        Binder second = new Binder("second");
        server.run(() -> ServiceManager.addService("mine", new Binder("first")));

        for (String taken : List.of("mine", "manager")) {
            assertThatThrownBy(() -> client.run(() -> ServiceManager.addService(taken, new Binder())))
                    .isInstanceOf(SecurityException.class);
        }
        device.withUid(server.uid()).run(() -> ServiceManager.addService("mine", second));

        assertThat(client.call(() -> ServiceManager.getService("mine")).getInterfaceDescriptor())
                .isEqualTo("second");
    }

    @Test
    void aReplacedServicesDeathDoesNotTakeTheName() throws Exception {
        server.run(() -> ServiceManager.addService("name", new Binder("first")));
        device.withUid(Process.SYSTEM_UID).run(() -> ServiceManager.addService("name", new Binder("second")));

        server.close();

        assertThat(client.call(() -> ServiceManager.getService("name")).getInterfaceDescriptor())
                .isEqualTo("second");
    }

    @Test
    void underAndroidsRuleNoAppMayAdd() {
        device.add("strict", settings -> settings.withAppsMayRegister(false));
        Runnable add = () -> ServiceManager.addService("name", new Binder());

        assertThatThrownBy(() -> server.context("strict").run(add))
                .isInstanceOf(SecurityException.class)
                .hasMessage("App UIDs cannot add services.");
        assertThatThrownBy(() -> device.withUid(1_010_001).context("strict").run(add))
                .isInstanceOf(SecurityException.class);
        assertThatCode(() -> device.withUid(1_001_000).context("strict").run(add))
                .doesNotThrowAnyException();
    }

    @Test
    void anIsolatedProcessSeesOnlyWhatAllowsIt() throws Exception {
        server.run(() -> {
            ServiceManager.addService("open", new Binder(), true);
            ServiceManager.addService("closed", new Binder());
        });
        ProcessState isolated = device.withUid(Process.FIRST_ISOLATED_UID);

        assertThat(isolated.call(() -> ServiceManager.getService("open"))).isNotNull();
        assertThat(isolated.call(() -> ServiceManager.getService("closed"))).isNull();
    }

    @Test
    void aDeathRemovesEveryNameAndListenerAndLeavesNoReference() throws Exception {
        Binder service = new Binder();
        server.call(() -> {
            ServiceManager.addService("one", service);
            ServiceManager.addService("two", service);
            ServiceManager.registerForNotifications("never", listener(new LinkedBlockingQueue<>()));
            return null;
        });
        assertThatThrownBy(() -> client.run(() -> ServiceManager.addService("one", new Binder())))
                .isInstanceOf(SecurityException.class);

        server.close();

        assertThat(client.call(ServiceManager::listServices)).containsExactly("manager");
        eventually().until(() -> device.managerReferences() == 0);
    }

    @Test
    void aListenerHearsOfThePresentServiceAndEachLaterOneUntilItLeaves() throws Exception {
        BlockingQueue<IBinder> heard = new LinkedBlockingQueue<>();
        IServiceCallback listener = listener(heard);
        IServiceManager manager = managerOf(client.context());
        server.run(() -> ServiceManager.addService("name", new Binder("first")));

        manager.registerForNotifications("name", listener);
        assertThat(take(heard).getInterfaceDescriptor()).isEqualTo("first");
        server.run(() -> ServiceManager.addService("name", new Binder("second")));
        assertThat(take(heard).getInterfaceDescriptor()).isEqualTo("second");

        manager.unregisterForNotifications("name", listener);
        assertThatThrownBy(() -> manager.unregisterForNotifications("name", listener))
                .isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aListenerThatIsNoneDoesNotFailTheRegistration() throws Exception {
        IBinder manager = client.call(() -> ServiceManager.getService("manager"));
        IServiceCallback impostor = IServiceCallback.Stub.asInterface(manager);
        managerOf(client.context()).registerForNotifications("victim", impostor);

        assertThatCode(() -> server.run(() -> ServiceManager.addService("victim", new Binder())))
                .doesNotThrowAnyException();
    }

    @Test
    void aWaitEndsWithTheServiceOrItsTimeout() throws Exception {
        assertThat(client.call(() -> ServiceManager.waitForService("late", Duration.ofMillis(20))))
                .isNull();
        FutureTask<IBinder> waiting = new FutureTask<>(() -> ServiceManager.waitForService("late"));
        client.run(() -> new Thread(waiting).start());
        eventually().until(() -> device.managerReferences() == 1);

        server.run(() -> ServiceManager.addService("late", new Binder("here")));

        assertThat(waiting.get().getInterfaceDescriptor()).isEqualTo("here");
    }

    @Test
    void knowsWhatIsDeclared() throws Exception {
        device.add("hal", settings -> settings.withDeclared(List.of("a.ILight/front", "a.ILight/back", "a.ILightX/x")));
        IServiceManager manager = managerOf(client.context("hal"));

        assertThat(manager.isDeclared("a.ILight/front")).isTrue();
        assertThat(manager.isDeclared("a.ILight/side")).isFalse();
        assertThat(manager.getDeclaredInstances("a.ILight")).containsExactly("back", "front");
        assertThat(manager.updatableViaApex("a.ILight/front")).isNull();
        assertThat(manager.getUpdatableNames("com.android.any")).isEmpty();
        assertThat(manager.getConnectionInfo("a.ILight/front")).isNull();
        assertThat(client.context("hal").call(() -> ServiceManager.waitForDeclaredService("a.ILight/side")))
                .isNull();
    }

    @Test
    void aVintfStableServiceNeedsADeclaredNameEvenWhenItIsPassedOn() throws Exception {
        device.add("stable", settings -> settings.withDeclared(List.of("a.ILight/front")));
        Binder hal = new Binder();
        hal.markVintfStability();
        server.context("stable").run(() -> ServiceManager.addService("a.ILight/front", hal));
        IServiceManager manager = managerOf(client.context("stable"));
        IBinder proxy = manager.getService("a.ILight/front");

        assertThatThrownBy(() -> manager.addService("a.ILight/side", proxy, false, 0))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("binder.servicemanager.declared");
    }

    @Test
    void theContextObjectLeadsToTheSameNamesAndRefusesANullService() throws Exception {
        IServiceManager manager = ServiceManagerNative.asInterface(client.call(BinderInternal::getContextObject));

        assertThat(manager.listServices(IServiceManager.DUMP_FLAG_PRIORITY_ALL)).containsExactly("manager");
        assertThatThrownBy(() -> manager.addService("name", null, false, 0)).isInstanceOf(NullPointerException.class);
    }

    @Test
    void theJavaWrapperRefusesWhatOnlyNativeCodeUses() throws Exception {
        IServiceManager manager = ServiceManagerNative.asInterface(client.call(BinderInternal::getContextObject));

        assertThatThrownBy(() -> manager.tryUnregisterService("name", new Binder()))
                .isExactlyInstanceOf(RemoteException.class)
                .hasMessageContaining("tryUnregisterService");
    }

    @Test
    void aLazyServiceStaysWhileItHasAClientAndThenLeaves() throws Exception {
        device.add("lazy", settings -> settings.withClientCheckInterval(Duration.ofMillis(20)));
        CountDownLatch unused = new CountDownLatch(1);
        LazyServiceRegistrar registrar = server.context("lazy").call(() -> new LazyServiceRegistrar(unused::countDown));
        registrar.registerService("used", new Binder());
        registrar.registerService("idle", new Binder());
        BinderContext user = client.context("lazy");
        assertThat(user.call(() -> ServiceManager.getService("used")))
                .isNotNull()
                .satisfies(proxy -> {
                    eventually()
                            .during(Duration.ofMillis(150))
                            .until(() -> user.call(ServiceManager::listServices).length == 3);
                    Reference.reachabilityFence(proxy);
                });

        client.close();

        assertThat(unused.await(30, SECONDS)).isTrue();
        assertThat(server.context("lazy").call(ServiceManager::listServices)).containsExactly("manager");
    }

    @Test
    void onlyAServicesOwnProcessMayWatchOrWithdrawIt() throws Exception {
        server.run(() -> ServiceManager.addService("name", new Binder()));
        IServiceManager manager = managerOf(client.context());
        IBinder service = manager.getService("name");
        IClientCallback callback = IClientCallback.Stub.asInterface(new Binder());

        assertThatThrownBy(() -> manager.tryUnregisterService("name", service))
                .isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> manager.registerClientCallback("name", service, callback))
                .isInstanceOf(UnsupportedOperationException.class);
    }
}
