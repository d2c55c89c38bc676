package dev.binderemu.robolectric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.app.Application;
import android.content.Context;
import android.os.BadParcelableException;
import android.os.Binder;
import android.os.Build;
import android.os.Bundle;
import android.os.DeadObjectException;
import android.os.ParcelFileDescriptor;
import android.os.Process;
import android.os.RemoteException;
import android.os.SharedMemory;
import android.os.TransactionTooLargeException;
import dev.binderemu.robolectric.app.IListener;
import dev.binderemu.robolectric.app.IProbe;
import dev.binderemu.robolectric.app.Point;
import dev.binderemu.robolectric.app.ProbeService;
import dev.binderemu.testkit.DeviceProcess;
import dev.binderemu.testkit.Fault;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RuntimeEnvironment;

@RunWith(BinderTestRunner.class)
public class RemoteCallsTest {
    private final Application app = RuntimeEnvironment.getApplication();
    private IProbe probe;

    @Before
    public void bind() {
        probe = IProbe.Stub.asInterface(RobolectricDevice.bind(ProbeService.class));
    }

    @Test
    public void theServiceRunsUnderRobolectricInAnotherJvm() throws Exception {
        Bundle seen = probe.describe();

        assertThat(seen.getLong("jvm")).isNotEqualTo(ProcessHandle.current().pid());
        assertThat(seen.getInt("sdk")).isEqualTo(Build.VERSION.SDK_INT);
        assertThat(seen.getString("package"))
                .isEqualTo("dev.binderemu.robolectric.app")
                .isEqualTo(app.getPackageName());
        assertThat(seen.getString("process")).isEqualTo(app.getPackageName() + ":remote");
        assertThat(seen.getInt("callingUid")).isEqualTo(Process.myUid());
        assertThat(seen.getInt("callingPid")).isEqualTo(Process.myPid());
        assertThat(seen.getInt("clearedPid"))
                .isEqualTo(seen.getInt("pid"))
                .isEqualTo(RobolectricDevice.awaitProcess(":remote").pid());
    }

    @Test
    public void staticFieldsAndFilesStartAfresh() throws Exception {
        assertFresh();
    }

    @Test
    public void staticFieldsAndFilesStartAfreshInAnotherTestToo() throws Exception {
        assertFresh();
    }

    private void assertFresh() throws RemoteException {
        assertThat(probe.count()).isEqualTo(1);
        assertThat(probe.load("key")).isNull();
        probe.store("key", "value");
        assertThat(app.getSharedPreferences("probe", Context.MODE_PRIVATE).getString("key", null))
                .isEqualTo("value");
    }

    @Test
    public void parcelablesAndExceptionsCross() throws Exception {
        assertThat(probe.mirror(new Point(1, 2))).isEqualTo(new Point(2, 1));
        assertThatThrownBy(() -> probe.refuse("no"))
                .isInstanceOf(SecurityException.class)
                .hasMessage("no");
        RobolectricDevice.device().calls().method("mirror").assertCount(1);
    }

    @Test
    public void aCallThatIsTooLargeFailsAndIsExplained() throws Exception {
        assertThat(probe.measure(new byte[500_000])).isEqualTo(500_000);
        assertThatThrownBy(() -> probe.measure(new byte[1_100_000])).isInstanceOf(TransactionTooLargeException.class);
        assertThat(RobolectricDevice.device().why()).contains("IProbe.measure");
    }

    @Test
    public void aForgottenClassLoaderFails() throws Exception {
        Bundle bundle = new Bundle();
        bundle.putParcelable("value", new Point(1, 2));

        assertThat(probe.open(bundle, true)).isEqualTo("Point[x=1, y=2]");
        assertThatThrownBy(() -> probe.open(bundle, false))
                .isInstanceOf(BadParcelableException.class)
                .hasMessageContaining("ClassNotFoundException when unmarshalling");
    }

    @Test
    public void aBinderKeepsItsIdentity() throws Exception {
        Binder token = new Binder();

        assertThat(probe.same(token)).isSameAs(token);
        assertThat(probe.same(probe.asBinder())).isSameAs(probe.asBinder());
    }

    @Test
    public void callbacksArriveAndTheRemoteClockRuns() throws Exception {
        List<String> heard = new CopyOnWriteArrayList<>();
        IListener listener = new IListener.Stub() {
            @Override
            public void heard(String text) {
                heard.add(text + " from " + Binder.getCallingPid());
            }
        };
        probe.listen(listener);
        probe.listen(listener);
        int remote = RobolectricDevice.awaitProcess(":remote").pid();

        assertThat(probe.announce("now")).isEqualTo(1);
        probe.announceLater("later", 50);

        RobolectricDevice.await(() -> heard.size() == 2);
        assertThat(heard).containsExactly("now from " + remote, "later from " + remote);
    }

    @Test
    public void pipesCrossBothWaysWithTheirErrors() throws Exception {
        assertThat(shout("hello")).isEqualTo("HELLO");
        assertThatThrownBy(() -> shout("")).isInstanceOf(IOException.class).hasMessageContaining("nothing to shout");
    }

    private String shout(String text) throws Exception {
        ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
        try (OutputStream out = new ParcelFileDescriptor.AutoCloseOutputStream(pipe[1])) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        try (ParcelFileDescriptor source = pipe[0];
                InputStream in = new ParcelFileDescriptor.AutoCloseInputStream(probe.shout(source))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    public void memoryIsShared() throws Exception {
        try (SharedMemory memory = SharedMemory.create("test", 4096)) {
            memory.mapReadWrite().put((byte) 42);
            assertThat(probe.firstByte(memory)).isEqualTo(42);
        }
    }

    @Test
    public void aFaultHitsTheCall() {
        RobolectricDevice.device().inject(Fault.fail(Fault.As.DEAD).to(RobolectricDevice.awaitProcess(":remote")));

        assertThatThrownBy(probe::count).isInstanceOf(DeadObjectException.class);
    }

    @Test
    public void aFrozenProcessRefusesCalls() throws Exception {
        DeviceProcess remote = RobolectricDevice.awaitProcess(":remote");

        remote.freeze();
        assertThatThrownBy(probe::count).isInstanceOf(RemoteException.class);
        remote.thaw();

        assertThat(probe.count()).isEqualTo(1);
        remote.freeze();
    }
}
