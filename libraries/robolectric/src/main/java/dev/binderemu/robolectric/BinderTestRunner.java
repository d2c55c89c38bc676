package dev.binderemu.robolectric;

import dev.binderemu.robolectric.internal.runner.MainProcessRunner;
import org.junit.runners.model.InitializationError;

/**
 * Robolectric's runner, with real processes. Each test is the app's main process on a device of its own. A service with
 * {@code android:process} runs under Robolectric in another JVM, and {@code bindService} reaches it through the driver.
 * {@link RobolectricDevice} leads to the device.
 *
 * <p>The app's manifest is the one that the Android Gradle plugin has merged, else the one that the system property
 * {@code binder.manifest} names, else {@code src/main/AndroidManifest.xml}.
 */
public class BinderTestRunner extends MainProcessRunner {
    public BinderTestRunner(Class<?> testClass) throws InitializationError {
        super(testClass);
    }
}
