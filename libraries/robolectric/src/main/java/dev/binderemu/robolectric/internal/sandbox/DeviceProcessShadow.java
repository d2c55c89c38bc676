package dev.binderemu.robolectric.internal.sandbox;

import static java.util.Objects.requireNonNull;

import dev.binderemu.robolectric.internal.bridge.AppProcess;
import dev.binderemu.robolectric.internal.bridge.TestDevice;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.shadows.ShadowProcess;

/** A process that kills itself is dead. */
@Implements(className = "android.os.Process")
public class DeviceProcessShadow extends ShadowProcess {
    @Implementation
    protected static void killProcess(int pid) {
        ShadowProcess.killProcess(pid);
        AppProcess process = SandboxState.process();
        if (process == null) {
            return;
        }
        SandboxApp app = requireNonNull(SandboxState.app());
        TestDevice device = app.testDevice();
        if (pid == process.pid()) {
            process.kill();
        } else if (device != null) {
            device.killRemote(pid);
        }
    }
}
