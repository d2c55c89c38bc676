package dev.binderemu.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.ServiceConnection;
import android.os.IBinder;
import android.os.RemoteException;
import android.os.ServiceManager;
import dev.binderemu.testkit.EveryFailure.Kind;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

/** Tests for {@link EveryFailureTest} to run. Each notes what it has seen. */
final class EveryFailureFixtures {
    static final List<String> SEEN = new CopyOnWriteArrayList<>();

    private EveryFailureFixtures() {}

    private static IProbe serve(BinderDevice device) {
        device.process("server").publish("probe", new Probe());
        return Probe.of(ServiceManager.getService("probe"));
    }

    private static boolean answers(IProbe probe) {
        try {
            probe.counted();
            return true;
        } catch (RemoteException e) {
            return false;
        }
    }

    @BinderTest(shared = true)
    static class EachKind {
        @EveryFailure
        void test(BinderDevice device) {
            CountDownLatch ran = new CountDownLatch(1);
            SimulatedProcess server = device.process("server").publish("probe", new Probe() {
                @Override
                public int counted() {
                    ran.countDown();
                    return 0;
                }
            });
            SimulatedProcess client = device.process("client");
            boolean answered = answers(Probe.of(client.awaitService("probe")));
            SEEN.add(
                    client.isAlive()
                            ? "answered " + answered + ", ran " + (ran.getCount() == 0) + ", alive " + server.isAlive()
                            : "client dead, ran " + (ran.getCount() == 0));
        }
    }

    static class Late {
        @RegisterExtension
        final BinderExtension binder =
                new BinderExtension(BinderDevice.builder().strict(true));

        @EveryFailure(kinds = Kind.LATE)
        void test(BinderDevice device) throws Exception {
            IProbe probe = serve(device);
            probe.count();
            probe.count();
            int atOnce = probe.counted();
            while (probe.counted() < 2) {
                Thread.sleep(300);
            }
            SEEN.add("at once " + atOnce);
        }
    }

    static class Hangs {
        @EveryFailure(only = "test/IProbe.counted#9/1/TARGET_DIES_BEFORE", timeoutSeconds = 1)
        void test(BinderDevice device) throws Exception {
            if (!answers(serve(device))) {
                new CountDownLatch(1).await();
            }
        }
    }

    static class Unrepeatable {
        @EveryFailure(kinds = Kind.CALL_TOO_LARGE)
        void test(BinderDevice device) {
            IProbe probe = serve(device);
            if (SEEN.isEmpty()) {
                SEEN.add("answered " + answers(probe));
            }
        }
    }

    static class RetriesOnce {
        @EveryFailure(kinds = Kind.TARGET_FROZEN, failuresPerRun = 2)
        void test(BinderDevice device) {
            IProbe probe = serve(device);
            assertThat(answers(probe) || answers(probe)).isTrue();
        }
    }

    static class Sampled {
        @EveryFailure(maxRuns = 3, seed = 7, services = "probe")
        void test(BinderDevice device) {
            IProbe probe = serve(device);
            SEEN.add(answers(probe) + " " + answers(probe) + " " + answers(probe));
        }
    }

    static class BadOptions {
        @EveryFailure(services = "prob")
        void mistyped(BinderDevice device) {
            answers(serve(device));
        }

        @EveryFailure(only = "call 3")
        void malformed(BinderDevice device) {}
    }

    static class Forked {
        @EveryFailure(kinds = Kind.TARGET_DIES_AFTER)
        void test(BinderDevice device) {
            ForkedProcess server = device.fork(Probe.class, "probe");
            SEEN.add(answers(Probe.of(server.awaitService("probe"))) ? "answered" : "exit " + server.awaitExit());
        }
    }

    public static class ProbeService extends android.app.Service {
        @Override
        public IBinder onBind(Intent intent) {
            return new Probe();
        }
    }

    static class Installed {
        @EveryFailure
        void test(BinderDevice device) {
            Context context = device.newAppFromText("""
                            <manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.app">
                              <application><service android:name="%s" android:process=":remote"/></application>
                            </manifest>
                            """.formatted(ProbeService.class.getName()))
                    .install()
                    .context();
            CompletableFuture<IBinder> bound = new CompletableFuture<>();
            ServiceConnection connection = new ServiceConnection() {
                @Override
                public void onServiceConnected(ComponentName name, IBinder service) {
                    bound.complete(service);
                }

                @Override
                public void onServiceDisconnected(ComponentName name) {}
            };
            context.bindService(new Intent(context, ProbeService.class), connection, Context.BIND_AUTO_CREATE);
            SEEN.add("answered " + answers(Probe.of(bound.join())));
        }
    }

    @SpringBootTest(classes = ProbeApplication.class)
    static class Spring {
        @Autowired
        BinderDevice bean;

        @EveryFailure(kinds = {Kind.TARGET_DIES_BEFORE, Kind.CALL_TOO_LARGE})
        void test(BinderDevice device) {
            assertThat(device).isSameAs(bean);
            SEEN.add("answered " + answers(Probe.of(ServiceManager.getService("of-the-app"))));
        }
    }

    public static class OfJUnit4 {
        @org.junit.Rule
        public final BinderRule binder = new BinderRule();

        @org.junit.Test
        @EveryFailure(kinds = {Kind.TARGET_FROZEN, Kind.REPLY_TOO_LARGE})
        public void test() {
            assertThat(answers(serve(binder.device()))).isTrue();
        }
    }
}
