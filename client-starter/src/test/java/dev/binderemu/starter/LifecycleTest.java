package dev.binderemu.starter;

import static dev.binderemu.starter.TestDevice.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.Binder;
import android.os.DeadObjectException;
import android.os.ServiceManager;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.runtime.internal.process.LocalProcess;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.health.contributor.Status;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Import;
import org.springframework.context.event.EventListener;

/** Starting in any order, healing, and stopping. */
class LifecycleTest {
    private final ExecutorService background = Executors.newCachedThreadPool();
    private TestDevice device;

    interface Work {
        int count();

        int hold();

        @OneWay
        void holdLater();
    }

    @BinderService("work")
    static class Worker implements Work {
        final AtomicInteger calls = new AtomicInteger();
        final CountDownLatch entered = new CountDownLatch(1);
        final CountDownLatch released = new CountDownLatch(1);
        final AtomicInteger finished = new AtomicInteger();

        @Override
        public int count() {
            return calls.incrementAndGet();
        }

        @Override
        public int hold() {
            entered.countDown();
            try {
                released.await();
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
            return finished.incrementAndGet();
        }

        @Override
        public void holdLater() {
            hold();
        }
    }

    @BinderService("hal")
    static class Hal extends Binder {
        Hal() {
            markVintfStability();
        }
    }

    static class Recorder {
        final List<String> events = new CopyOnWriteArrayList<>();

        @EventListener
        void record(BinderEvent event) {
            String name = event instanceof ServiceEvent about ? " " + about.getName() : "";
            events.add(event.getClass().getSimpleName().replaceAll("Binder|Service|Event", "") + name);
        }
    }

    @Import(Recorder.class)
    static class Client {
        @BinderClient("work")
        Work work;
    }

    @Import({Worker.class, Recorder.class})
    static class Server {}

    @BeforeEach
    void makeDevice(@TempDir Path folder) {
        device = new TestDevice(folder);
    }

    @AfterEach
    void stop() {
        device.close();
        background.shutdownNow();
    }

    private static Work work(ConfigurableApplicationContext client) {
        return client.getBean(Client.class).work;
    }

    private static List<String> events(ConfigurableApplicationContext application) {
        return application.getBean(Recorder.class).events;
    }

    private static Health health(ConfigurableApplicationContext application) {
        return application
                .getBean("binderHealthIndicator", HealthIndicator.class)
                .health();
    }

    private static void awaitServiceEvents(ConfigurableApplicationContext client, String... expected) {
        eventually()
                .untilAsserted(() -> assertThat(events(client))
                        .filteredOn(event -> event.endsWith("work"))
                        .containsExactly(expected));
    }

    @Test
    void clientThenServerThenDeviceIsAsGoodAnOrderAsAny() throws Exception {
        ConfigurableApplicationContext client = device.run(Client.class, "binder.required=false");
        Future<Integer> call = background.submit(work(client)::count);
        CountDownLatch serverIsMade = new CountDownLatch(1);
        background.submit(
                () -> device.run(device.application(Server.class).initializers(context -> serverIsMade.countDown())));
        serverIsMade.await();
        eventually()
                .untilAsserted(
                        () -> assertThat(health(client).getDetails().toString()).contains("No device"));
        assertThat(health(client).getStatus()).isEqualTo(Status.DOWN);

        device.start("binder");

        assertThat(call.get()).isEqualTo(1);
        eventually().until(() -> health(client).getStatus().equals(Status.UP));
        assertThat(health(client).getDetails().toString()).contains("clients={work=true}");
    }

    @Test
    void aProxyFollowsItsServiceThroughARestartAndSaysSoWhileItIsAway() {
        device.start("binder");
        ConfigurableApplicationContext client = device.run(Client.class, "binder.lookup-wait=50ms");
        ConfigurableApplicationContext first = device.run(Server.class);
        awaitServiceEvents(client, "Registered work");
        assertThat(work(client).count()).isEqualTo(1);

        first.close();
        awaitServiceEvents(client, "Registered work", "Died work");
        assertThatThrownBy(work(client)::count)
                .isInstanceOf(BinderCallException.class)
                .hasCauseInstanceOf(DeadObjectException.class)
                .hasMessageContaining("no service 'work' in the context binder appeared within 50 ms");
        assertThatThrownBy(() -> client.getBean(BinderClients.class)
                        .proxy("absent", ICounter.class)
                        .add(1))
                .isInstanceOf(DeadObjectException.class);

        device.run(Server.class);
        awaitServiceEvents(client, "Registered work", "Died work", "Registered work");
        assertThat(work(client).count()).isEqualTo(1);
    }

    @Test
    void applicationsHealAfterTheDriverAndThenTheServiceManagerRestart() throws Exception {
        device.start("binder");
        ConfigurableApplicationContext server = device.run(Server.class);
        ConfigurableApplicationContext client = device.run(Client.class);
        assertThat(work(client).count()).isEqualTo(1);

        device.stop("binder");
        eventually().until(() -> events(server).contains("Disconnected"));
        awaitServiceEvents(client, "Registered work", "Died work");
        assertThat(health(server).getStatus()).isEqualTo(Status.DOWN);
        device.start("binder");

        awaitServiceEvents(client, "Registered work", "Died work", "Registered work");
        assertThat(work(client).count()).isEqualTo(2);
        eventually()
                .untilAsserted(() -> assertThat(events(server))
                        .containsExactly("Published work", "Connected", "Disconnected", "Published work", "Connected"));

        device.stopManager("binder");
        assertThat(work(client).count()).isEqualTo(3);
        device.startManager("binder");

        eventually().until(() -> Collections.frequency(events(server), "Connected") == 3);
        assertThat(client.getBean(ProcessState.class).call(ServiceManager::listServices))
                .contains("work");
        assertThat(health(server).getStatus()).isEqualTo(Status.UP);
    }

    @Test
    void aCallWhoseServiceDiesIsNotSentToItsSuccessor() throws Exception {
        device.start("binder");
        ConfigurableApplicationContext first = device.run(Server.class, device.asUid(10_001), "binder.shutdown-wait=0");
        ConfigurableApplicationContext client = device.run(Client.class);
        Future<Integer> call = background.submit(work(client)::hold);
        first.getBean(Worker.class).entered.await();
        Worker successor = device.run(Server.class, device.asUid(10_001)).getBean(Worker.class);
        awaitServiceEvents(client, "Registered work", "Registered work");

        first.close();

        assertThatThrownBy(call::get)
                .cause()
                .isInstanceOf(BinderCallException.class)
                .hasCauseInstanceOf(DeadObjectException.class);
        assertThat(work(client).count()).isEqualTo(1);
        assertThat(successor.entered.getCount()).isOne();
    }

    @Test
    void shutdownFinishesRunningAndQueuedCallsAndRefusesNewOnes() throws Exception {
        device.start("binder");
        ConfigurableApplicationContext server = device.run(Server.class, "binder.shutdown-wait=60s");
        Worker worker = server.getBean(Worker.class);
        Work work = work(device.run(Client.class));
        Future<Integer> running = background.submit(work::hold);
        worker.entered.await();
        work.holdLater();
        work.holdLater();

        Future<?> closing = background.submit(server::close);
        eventually()
                .untilAsserted(() -> assertThatThrownBy(work::count)
                        .isInstanceOf(IllegalStateException.class)
                        .hasMessageContaining("is shutting down"));
        worker.released.countDown();

        assertThat(running.get()).isPositive();
        closing.get();
        assertThat(worker.finished).hasValue(3);
    }

    @Test
    void aVintfServiceThatIsNotDeclaredStopsStartUp() {
        device.start("binder");

        assertThatThrownBy(() -> device.run(Hal.class))
                .rootCause()
                .hasMessageContaining("'hal' in the context binder was refused");
    }

    @Test
    void inAForkedJvmTheFirstApplicationIsTheForkedProcess() {
        device.start("binder");
        try (LocalProcess forked = (LocalProcess) device.newProcess()) {
            forked.ownJvm();
            ProcessState.setDefault(forked);

            ConfigurableApplicationContext first = device.run(Server.class);

            assertThat(first.getBean(ProcessState.class)).isSameAs(forked);
            assertThat(device.run(Client.class).getBean(ProcessState.class)).isNotSameAs(forked);
            first.close();
            assertThat(forked.isClosed()).isFalse();
        } finally {
            ProcessState.setDefault(null);
        }
    }

    @Test
    void aNameThatAnotherUidHasStopsStartUp() {
        device.start("binder");
        device.run(Server.class);

        assertThatThrownBy(() -> device.run(Server.class))
                .rootCause()
                .hasMessageContainingAll("'work'", "belongs to uid");
    }
}
