package dev.binderemu.system.apps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.content.Context;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.os.Binder;
import android.os.RemoteException;
import dev.binderemu.framework.internal.IActivityManager;
import dev.binderemu.framework.internal.IApplicationThread;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class AppPermissionTest extends AppFixture {
    private static final Intent GUARDED = intent(RecordingService.Guarded.class).setAction("a");

    @Test
    void aServiceThatIsNotExportedRefusesOtherApps() {
        Context other = installOther("test.other", "debug").context();

        assertThatThrownBy(() -> bind(other, remote("a"), 0))
                .isInstanceOf(SecurityException.class)
                .hasMessageStartingWith("Not allowed to bind to service");
        assertThatThrownBy(() -> other.startService(remote("a")))
                .isInstanceOf(SecurityException.class)
                .hasMessageContaining("not exported");
        assertThatThrownBy(() -> other.stopService(remote("a"))).isInstanceOf(SecurityException.class);
        assertThat(device.why()).contains("(test.other) could not bind to", "is not exported");
    }

    @Test
    void aSignaturePermissionNeedsTheSameKey() throws RemoteException {
        Context stranger = installOther("test.stranger", "another key").context();
        Context sibling = installOther("test.sibling", "debug").context();

        assertThatThrownBy(() -> bind(stranger, GUARDED, Context.BIND_AUTO_CREATE))
                .isInstanceOf(SecurityException.class);
        assertThat(device.why()).contains("needs the permission test.SIGNED");
        IProcessProbe probe = bind(sibling, GUARDED, Context.BIND_AUTO_CREATE).awaitConnected();
        assertThat(probe.checkCaller("test.SIGNED")).isEqualTo(PackageManager.PERMISSION_GRANTED);
        IProcessProbe open = bind(
                        stranger, intent(RecordingService.Exported.class).setAction("a"), Context.BIND_AUTO_CREATE)
                .awaitConnected();
        assertThat(open.checkCaller("test.SIGNED")).isEqualTo(PackageManager.PERMISSION_DENIED);
        assertThat(sibling.checkCallingPermission("test.SIGNED"))
                .as("outside a call")
                .isEqualTo(PackageManager.PERMISSION_DENIED);
    }

    @Test
    void onlyRootInstallsUninstallsAndStops() throws RemoteException {
        IActivityManager asApp =
                IActivityManager.Stub.asInterface(device.process("app").awaitService(IActivityManager.NAME));
        byte[] manifest = "<manifest package='test.new'/>".getBytes(StandardCharsets.UTF_8);

        assertThatThrownBy(() -> asApp.install(manifest, "m.xml", "", null, "debug"))
                .isInstanceOf(SecurityException.class);
        assertThatThrownBy(() -> asApp.uninstall(PACKAGE)).isInstanceOf(SecurityException.class);
        assertThatThrownBy(() -> asApp.forceStop(PACKAGE)).isInstanceOf(SecurityException.class);
        IActivityManager asRoot = IActivityManager.Stub.asInterface(root().awaitService(IActivityManager.NAME));
        assertThat(asRoot.install(manifest, "m.xml", "", null, "debug"))
                .isGreaterThanOrEqualTo(10_000)
                .isNotEqualTo(app.uid());
    }

    @Test
    void aProcessCannotAttachAsAnotherPackage() {
        IActivityManager manager =
                IActivityManager.Stub.asInterface(device.process("impostor").awaitService(IActivityManager.NAME));
        IApplicationThread thread = IApplicationThread.Stub.asInterface(new Binder());

        for (long token : new long[] {IActivityManager.SELF_STARTED, 7}) {
            assertThatThrownBy(() -> manager.attachApplication(thread, PACKAGE, PACKAGE + ":remote", token, false))
                    .isInstanceOf(SecurityException.class);
        }
    }
}
