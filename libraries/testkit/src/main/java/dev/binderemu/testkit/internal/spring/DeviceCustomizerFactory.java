package dev.binderemu.testkit.internal.spring;

import dev.binderemu.driverclient.internal.home.DefaultPorts;
import dev.binderemu.testkit.BinderTest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.test.context.ContextConfigurationAttributes;
import org.springframework.test.context.ContextCustomizer;
import org.springframework.test.context.ContextCustomizerFactory;
import org.springframework.test.context.TestContextAnnotationUtils;

/** Gives a device to the application context of each test class that has {@link BinderTest} or tries every failure. */
final class DeviceCustomizerFactory implements ContextCustomizerFactory {
    @Override
    public @Nullable ContextCustomizer createContextCustomizer(
            Class<?> testClass, List<ContextConfigurationAttributes> attributes) {
        BinderTest settings = TestContextAnnotationUtils.findMergedAnnotation(testClass, BinderTest.class);
        if (settings == null && FreshContextListener.triesEveryFailure(testClass)) {
            return new DeviceCustomizer(DefaultPorts.CONTEXTS, false);
        }
        return settings == null ? null : new DeviceCustomizer(List.of(settings.contexts()), settings.strict());
    }
}
