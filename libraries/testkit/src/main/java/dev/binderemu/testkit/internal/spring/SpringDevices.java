package dev.binderemu.testkit.internal.spring;

import dev.binderemu.testkit.BinderDevice;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.springframework.test.context.junit.jupiter.SpringExtension;

/** What the JUnit extension asks of Spring's. */
public final class SpringDevices {
    private SpringDevices() {}

    public static BinderDevice of(ExtensionContext test) {
        return SpringExtension.getApplicationContext(test).getBean(DeviceCustomizer.DEVICE_BEAN, BinderDevice.class);
    }

    /** Closes the device's application, so that the next test starts another. */
    public static void discard(BinderDevice device) {
        FreshContextListener.discard(device);
    }

    /** JUnit fails a parameter that two extensions offer to resolve. */
    public static boolean isAutowired(ParameterContext parameter, ExtensionContext test) {
        return new SpringExtension().supportsParameter(parameter, test);
    }
}
