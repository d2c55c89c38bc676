package dev.binderemu.robolectric.internal.sandbox;

import android.os.BaseBundle;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.util.ReflectionHelpers.ClassParameter;

/** A new Bundle has the framework's class loader, which on a device cannot find the app's classes. */
@Implements(className = "android.os.BaseBundle")
@SuppressWarnings("NullAway.Init")
public class DeviceBundleShadow {
    @RealObject
    private BaseBundle real;

    @Implementation
    protected void __constructor__(@Nullable ClassLoader loader, int capacity) {
        Shadow.invokeConstructor(
                BaseBundle.class,
                real,
                ClassParameter.from(ClassLoader.class, FrameworkLoader.inPlaceOf(loader)),
                ClassParameter.from(int.class, capacity));
    }
}
