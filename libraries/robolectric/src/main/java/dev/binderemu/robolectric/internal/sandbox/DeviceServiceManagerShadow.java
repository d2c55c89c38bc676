package dev.binderemu.robolectric.internal.sandbox;

import android.os.IBinder;
import dev.binderemu.robolectric.internal.bridge.AppProcess;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.shadows.ShadowServiceManager;

/** A name that is none of Robolectric's system services is looked up on the device. */
@Implements(className = "android.os.ServiceManager")
public class DeviceServiceManagerShadow extends ShadowServiceManager {
    @Implementation
    protected static @Nullable IBinder getService(String name) {
        return checkService(name);
    }

    @Implementation
    protected static @Nullable IBinder checkService(String name) {
        IBinder system = ShadowServiceManager.checkService(name);
        return system == null ? SandboxBinders.findService(name) : system;
    }

    @Implementation
    protected static IBinder waitForService(String name) throws InterruptedException {
        IBinder service = checkService(name);
        for (; service == null; service = checkService(name)) {
            Thread.sleep(10);
        }
        return service;
    }

    @Implementation
    protected static void addService(String name, IBinder service) {
        AppProcess process = SandboxState.process();
        if (process != null) {
            process.addService(name, SandboxBinders.toDevice(service));
        }
    }
}
