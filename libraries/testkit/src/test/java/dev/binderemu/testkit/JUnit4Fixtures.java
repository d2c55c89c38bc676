package dev.binderemu.testkit;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import android.os.DeadObjectException;
import android.os.RemoteException;
import android.os.ServiceManager;
import dev.binderemu.runtime.DeviceUnavailableException;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.Before;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.JUnitCore;
import org.junit.runner.Result;

/** JUnit 4 classes that {@link BinderRuleTest} runs in a JVM without JUnit 5. */
public final class JUnit4Fixtures {
    private JUnit4Fixtures() {}

    public static void main(String[] args) {
        for (Class<?> fixture : List.of(
                Annotated.class,
                PerTest.class,
                Ordinary.class,
                Stray.class,
                Shared.class,
                SharedAndSeen.class,
                Failing.class)) {
            Result result = JUnitCore.runClasses(fixture);
            System.err.println(fixture.getSimpleName() + ": " + result.getRunCount() + " run, "
                    + result.getFailureCount() + " failed");
            result.getFailures().forEach(failure -> System.err.println(failure.toString()));
        }
    }

    private static void failACall(BinderDevice device, String service) throws RemoteException {
        SimulatedProcess server = device.process("server").publish(service, new Probe());
        IProbe probe = Probe.of(ServiceManager.getService(service));
        server.kill();
        assertThrows(DeadObjectException.class, probe::ownUid);
    }

    @BinderTest
    public static class Annotated {
        @Test
        public void joins() {
            System.err.println("The annotated test ran.");
        }
    }

    public static class PerTest {
        @Rule
        public final BinderRule binder = new BinderRule(BinderDevice.builder().contexts("car"));

        @Before
        public void publish() {
            assertNull(ServiceManager.getService("probe"));
            binder.device().process("server").publish("probe", new Probe());
        }

        @Test
        public void plain() throws RemoteException {
            assertEquals("car", binder.device().self().state().context().name());
            assertEquals(
                    binder.device().self().pid(),
                    Probe.of(ServiceManager.getService("probe")).callingPid());
        }

        @Test(timeout = 60_000)
        public void onAThreadOfItsOwn() throws RemoteException {
            plain();
        }
    }

    public static class Ordinary {
        @Test
        public void stillJoinsTheMachinesDevice() {
            assertNotNull(ServiceManager.getService("of-the-machine"));
        }
    }

    public static class Stray {
        @Rule
        public final BinderRule binder = new BinderRule();

        private final Exception early = assertThrows(DeviceUnavailableException.class, ServiceManager::listServices);

        @Test
        public void aThreadFromElsewhereIsRefused() {
            FutureTask<String[]> task = new FutureTask<>(ServiceManager::listServices);
            new Thread(null, task, "stray", 0, false).start();

            assertTrue(assertThrows(ExecutionException.class, task::get)
                    .getMessage()
                    .contains("'stray' belongs to no device"));
            assertTrue(early.getMessage().contains("belongs to no device"));
        }
    }

    public static class Shared {
        @ClassRule
        public static final BinderRule BINDER = new BinderRule();

        @BeforeClass
        public static void publish() {
            BINDER.device().process("server").publish("probe", new Probe());
        }

        @Test(timeout = 60_000)
        public void findsIt() throws RemoteException {
            assertNotNull(ServiceManager.getService("probe"));
            failACall(BINDER.device(), "of-the-class");
        }
    }

    public static class SharedAndSeen {
        @ClassRule
        @Rule
        public static final BinderRule BINDER = new BinderRule();

        @BeforeClass
        public static void publish() {
            BINDER.device().process("server").publish("probe", new Probe());
        }

        @Test
        public void findsIt() throws RemoteException {
            assertNotNull(ServiceManager.getService("probe"));
            failACall(BINDER.device(), "of-a-passing-test");
        }
    }

    public static class Failing {
        @Rule
        public final BinderRule binder = new BinderRule().checkLeaks();

        @Test
        public void fails() throws RemoteException {
            failACall(binder.device(), "of-a-failing-test");
            throw new AssertionError("as planned");
        }

        @Test
        public void mistypes() {
            binder.device().inject(Fault.killTarget().service("absent"));
        }
    }
}
