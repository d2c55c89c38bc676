package dev.binderemu.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import android.os.ServiceManager;
import dev.binderemu.runtime.ProcessState;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

/** Runs the example classes below through JUnit, which by itself passes over static nested classes. */
class BinderExtensionTest {
    private static final Set<BinderDevice> SEEN = ConcurrentHashMap.newKeySet();

    @BeforeEach
    void forget() {
        SEEN.clear();
    }

    private static Events run(Class<?> example, Map<String, String> settings) {
        return EngineTestKit.engine("junit-jupiter")
                .selectors(DiscoverySelectors.selectClass(example))
                .configurationParameters(settings)
                .execute()
                .allEvents();
    }

    private static List<Throwable> failuresOf(Class<?> example, Map<String, String> settings) {
        return run(example, settings).failed().stream()
                .map(event -> event.getRequiredPayload(TestExecutionResult.class)
                        .getThrowable()
                        .orElseThrow())
                .toList();
    }

    private static void note(BinderDevice device) {
        assertThat(ProcessState.self()).isSameAs(device.self().state());
        SEEN.add(device);
    }

    private static void assertClosed(int devices) {
        assertThat(SEEN)
                .hasSize(devices)
                .allSatisfy(device -> assertThatThrownBy(device::home).hasMessageContaining("closed"));
    }

    @BinderTest
    static class EveryKind {
        @BeforeEach
        @AfterEach
        void around(BinderDevice device) {
            note(device);
        }

        @Test
        @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
        void onAnotherThread(BinderDevice device) {
            note(device);
        }

        @ParameterizedTest
        @ValueSource(strings = {"a", "b"})
        void parameterized(String name, BinderDevice device) {
            note(device);
            device.process(name).publish("probe", new Probe());
        }

        @TestFactory
        Stream<DynamicTest> factory(BinderDevice device) {
            return Stream.of(DynamicTest.dynamicTest("dynamic", () -> note(device)));
        }

        @Nested
        class Inner {
            @Test
            void withoutAParameter() {
                assertThat(ServiceManager.listServices()).containsExactly("manager");
            }
        }
    }

    @Test
    void everyKindOfTestRunsAsAProcessOfItsOwnDevice() {
        assertThat(failuresOf(EveryKind.class, Map.of())).isEmpty();
        assertClosed(5);
    }

    @BinderTest
    static class Parallel {
        static final CyclicBarrier ALL = new CyclicBarrier(4);

        @RepeatedTest(4)
        void publishesTheSameName(BinderDevice device) throws Exception {
            note(device);
            Probe own = new Probe();
            device.process("server").publish("probe", own);
            ALL.await(60, TimeUnit.SECONDS);
            Probe.of(ServiceManager.getService("probe")).keep(new Binder());
            Probe.of(ServiceManager.getService("probe")).count();
            await().atMost(ProcessContract.PATIENCE).until(() -> own.counted() == 1);
        }
    }

    @Test
    void testsRunInParallel() {
        String parallel = "junit.jupiter.execution.parallel.";
        Map<String, String> settings = Map.of(
                parallel + "enabled", "true",
                parallel + "mode.default", "concurrent",
                parallel + "config.strategy", "fixed",
                parallel + "config.fixed.parallelism", "8");

        assertThat(failuresOf(Parallel.class, settings)).isEmpty();
        assertClosed(4);
    }

    @BinderTest(shared = true, contexts = "car")
    static class Shared {
        Shared(BinderDevice device) {
            SEEN.add(device);
        }

        @BeforeAll
        static void publish(BinderDevice device) {
            note(device);
            device.process("server").publish("probe", new Probe());
        }

        @Nested
        class Inner {
            @RepeatedTest(2)
            void findsTheService(BinderDevice device) {
                note(device);
                assertThat(ServiceManager.getService("probe")).isNotNull();
                assertThat(ProcessState.self().context().name()).isEqualTo("car");
            }
        }
    }

    @Test
    void aClassMayShareOneDevice() {
        assertThat(failuresOf(Shared.class, Map.of())).isEmpty();
        assertClosed(1);
    }

    @BinderTest
    static class TooEarly {
        @BeforeAll
        static void take(BinderDevice device) {}

        @Test
        void never() {}
    }

    @Test
    void askingForADeviceBeforeThereIsATestSaysWhatToDo() {
        assertThat(failuresOf(TooEarly.class, Map.of()))
                .singleElement()
                .asString()
                .contains("shared = true");
    }

    @BinderTest(checkLeaks = true)
    static class Leaky {
        private final Parcel reply = Parcel.obtain();

        @Test
        void forgetsAReply(BinderDevice device) throws RemoteException {
            note(device);
            ServiceManager.getService("manager").transact(IBinder.INTERFACE_TRANSACTION, Parcel.obtain(), reply, 0);
        }
    }

    @Test
    void aLeakFailsItsTestOnRequest() {
        assertThat(failuresOf(Leaky.class, Map.of()))
                .singleElement()
                .asString()
                .contains("test (pid", "1 reply buffer");
        assertClosed(1);
    }

    static class Registered {
        @RegisterExtension
        static final BinderExtension BINDER =
                new BinderExtension(BinderDevice.builder().appsMayRegister(false));

        @Test
        void publishes(BinderDevice device) {
            note(device);
            ServiceManager.addService("probe", new Probe());
        }
    }

    @Test
    void aRegisteredExtensionUsesItsBuilderAndClosesAfterAFailure() {
        assertThat(failuresOf(Registered.class, Map.of())).singleElement().isInstanceOf(SecurityException.class);
        assertClosed(1);
    }

    @BinderTest
    static class TooLarge {
        @Test
        void sendsTooMuch(BinderDevice device) throws RemoteException {
            device.process("server").publish("idle", ScriptedService.idle());
            ScriptedService.call(ServiceManager.getService("idle"), 2_000_000);
        }
    }

    @Test
    void aTestThatFailsPrintsWhy() {
        PrintStream usual = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            assertThat(failuresOf(TooLarge.class, Map.of())).hasSize(1);
        } finally {
            System.setErr(usual);
        }
        assertThat(printed.toString(StandardCharsets.UTF_8))
                .containsSubsequence("binder why", "A call of 2000000 bytes", "is oversized");
    }
}
