package dev.binderemu.robolectric.internal.sandbox;

import android.app.Application;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.util.ReflectionHelpers;

/** The last point before the app's own code runs, and so the one at which its process attaches. */
@Implements(className = "android.app.AppComponentFactory")
public class DeviceComponentFactoryShadow {
    @Implementation
    protected Application instantiateApplication(ClassLoader loader, String className)
            throws ReflectiveOperationException {
        SandboxApp app = SandboxState.app();
        if (app != null) {
            if (app.process() == null) {
                return new Application();
            }
            app.attach();
        }
        Class<? extends Application> type =
                (app == null ? loader : app.loader()).loadClass(className).asSubclass(Application.class);
        return ReflectionHelpers.callConstructor(type);
    }
}
