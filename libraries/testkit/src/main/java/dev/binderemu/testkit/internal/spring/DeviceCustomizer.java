package dev.binderemu.testkit.internal.spring;

import dev.binderemu.starter.BinderConnectionDetails;
import dev.binderemu.testkit.BinderDevice;
import java.nio.file.Path;
import java.util.List;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.test.context.ContextCustomizer;
import org.springframework.test.context.MergedContextConfiguration;
import org.springframework.util.ClassUtils;

/** Starts an application context's device. Test classes whose customizers are equal may share a context. */
record DeviceCustomizer(List<String> contexts, boolean strict) implements ContextCustomizer {
    static final String DEVICE_BEAN = "binderTestDevice";

    @Override
    public void customizeContext(ConfigurableApplicationContext context, MergedContextConfiguration configuration) {
        if (context.containsBean(DEVICE_BEAN)) {
            // It belongs to a parent context.
            return;
        }
        BinderDevice.Builder builder = BinderDevice.builder().contexts(contexts.toArray(String[]::new));
        BinderDevice device = (strict ? builder.strict(true) : builder).start();
        DefaultListableBeanFactory beans = (DefaultListableBeanFactory) context.getBeanFactory();
        beans.registerSingleton(DEVICE_BEAN, device);
        // The first to be registered is the last to be destroyed, so the application never loses its device.
        beans.registerDisposableBean(DEVICE_BEAN, device::close);
        if (ClassUtils.isPresent("dev.binderemu.starter.BinderConnectionDetails", context.getClassLoader())) {
            beans.registerSingleton("binderTestConnectionDetails", DeviceDetails.of(device));
        }
    }

    /** A class apart, since the starter may be missing. It overrules the device that the properties name. */
    private record DeviceDetails(Path getHome) implements BinderConnectionDetails {
        static Object of(BinderDevice device) {
            return new DeviceDetails(device.home());
        }
    }
}
