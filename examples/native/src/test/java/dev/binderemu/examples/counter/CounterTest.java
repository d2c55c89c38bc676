package dev.binderemu.examples.counter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.Binder;
import android.os.DeadObjectException;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;
import dev.binderemu.testkit.BinderDevice;
import dev.binderemu.testkit.BinderTest;
import dev.binderemu.testkit.Fault;
import dev.binderemu.testkit.ForkedProcess;
import dev.binderemu.testkit.SimulatedProcess;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

@BinderTest
class CounterTest {
    @Test
    void javaCallsC(BinderDevice device) throws Exception {
        ForkedProcess service = device.exec(CPrograms.build("src/main/c/service.c"));
        ICounter counter = ICounter.Stub.asInterface(service.awaitService("counter"));

        List<String> heard = new CopyOnWriteArrayList<>();
        int total = counter.add(7, new ICountListener.Stub() {
            @Override
            public void onChanged(int now) {
                heard.add(now + " from " + Binder.getCallingPid() + " as " + Binder.getCallingUid());
            }
        });
        assertThat(total).isEqualTo(7);
        assertThat(heard).containsExactly("7 from " + service.pid() + " as " + service.uid());
        service.awaitLine(
                "pid " + device.self().pid() + " with uid " + device.self().uid());

        ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
        counter.print(pipe[1]);
        pipe[1].close();
        try (InputStream printed = new ParcelFileDescriptor.AutoCloseInputStream(pipe[0])) {
            assertThat(printed).hasContent("The total is 7.\n");
        }

        CountDownLatch died = new CountDownLatch(1);
        counter.asBinder().linkToDeath(died::countDown, 0);
        service.kill();
        assertThat(died.await(1, TimeUnit.MINUTES)).isTrue();
        assertThat(service.awaitExit()).isEqualTo(137);
    }

    @Test
    void aStaticCProgramCallsJava(BinderDevice device) throws Exception {
        SimulatedProcess server = device.process("server");
        server.publish("counter", new JavaCounter());

        ForkedProcess client = device.exec(CPrograms.build("src/main/c/client.c", "-static"));
        client.awaitLine("Watching");
        server.kill();

        assertThat(client.awaitExit()).isZero();
        assertThat(client.output().lines())
                .containsExactly(
                        "The listener heard 42.",
                        "add returned 42.",
                        "Java has 42.",
                        "Watching the counter.",
                        "The counter died.");
    }

    @Test
    void aFreezeAndAFaultHitACService(BinderDevice device) throws Exception {
        ForkedProcess service = device.exec(CPrograms.build("src/main/c/service.c"));
        ICounter counter = ICounter.Stub.asInterface(service.awaitService("counter"));
        service.awaitLine("Serving");

        service.freeze();
        assertThatThrownBy(() -> counter.add(1, null)).isInstanceOf(RemoteException.class);
        service.thaw();
        assertThat(counter.add(2, null)).isEqualTo(2);

        device.inject(Fault.killTarget().service("counter"));
        assertThatThrownBy(() -> counter.add(3, null)).isInstanceOf(DeadObjectException.class);
        assertThat(service.awaitExit()).isEqualTo(137);
        assertThat(device.why()).contains("process " + service.pid() + " (service)", "injected fault");
    }

    private static final class JavaCounter extends ICounter.Stub {
        private int total;

        @Override
        public synchronized int add(int amount, ICountListener listener) throws RemoteException {
            total += amount;
            listener.onChanged(total);
            return total;
        }

        @Override
        public synchronized void print(ParcelFileDescriptor to) {
            try (OutputStream out = new ParcelFileDescriptor.AutoCloseOutputStream(to)) {
                out.write(("Java has " + total + ".\n").getBytes(StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
