package dev.binderemu.robolectric.internal.sandbox;

import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.util.ReflectionHelpers.ClassParameter;

/** Without an APK, Robolectric makes up a package. The app must have the name under which the device knows it. */
@Implements(className = "android.content.pm.PackageParser$Package")
@SuppressWarnings("NullAway.Init")
public class DevicePackageShadow {
    @RealObject
    private Object real;

    @Implementation
    protected void __constructor__(String name) {
        SandboxApp app = SandboxState.app();
        construct(real.getClass(), app != null && "org.robolectric.default".equals(name) ? app.packageName() : name);
    }

    private <T> void construct(Class<T> type, String name) {
        Shadow.invokeConstructor(type, type.cast(real), ClassParameter.from(String.class, name));
    }
}
