package dev.binderemu.starter.internal.boot;

import dev.binderemu.runtime.ProcessState;
import dev.binderemu.starter.internal.device.DeviceRegistration;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Map;
import java.util.concurrent.Callable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.ClassUtils;

/**
 * Registers the health indicator on Boot 3, which has its types in another package. They are reached by reflection,
 * because their jar has the same name as one of Boot 4, and a build can have only one of the two.
 */
final class Boot3HealthRegistrar implements ImportBeanDefinitionRegistrar {
    static final String INDICATOR = "org.springframework.boot.actuate.health.HealthIndicator";

    private final BeanFactory beans;
    private final Environment environment;
    private final ClassLoader loader;

    Boot3HealthRegistrar(BeanFactory beans, Environment environment, ClassLoader loader) {
        this.beans = beans;
        this.environment = environment;
        this.loader = loader;
    }

    @Override
    public void registerBeanDefinitions(AnnotationMetadata importer, BeanDefinitionRegistry registry) {
        boolean byDefault = environment.getProperty("management.health.defaults.enabled", Boolean.class, true);
        if (environment.getProperty("management.health.binder.enabled", Boolean.class, byDefault)) {
            Class<?> type = ClassUtils.resolveClassName(INDICATOR, loader);
            RootBeanDefinition definition = new RootBeanDefinition(type);
            definition.setInstanceSupplier(() -> indicator(type));
            registry.registerBeanDefinition("binderHealthIndicator", definition);
        }
    }

    private Object indicator(Class<?> type) {
        BinderHealth binder =
                new BinderHealth(beans.getBean(DeviceRegistration.class), beans.getBean(ProcessState.class));
        Callable<Object> source = () -> healthOf(binder.report(), type);
        try {
            MethodHandle health = MethodHandles.lookup()
                    .findVirtual(Callable.class, "call", MethodType.methodType(Object.class))
                    .bindTo(source);
            return MethodHandleProxies.asInterfaceInstance(type, health);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The health indicator cannot be made", e);
        }
    }

    private static Object healthOf(BinderHealth.Report report, Class<?> indicatorType)
            throws ReflectiveOperationException {
        Class<?> health = indicatorType.getMethod("health").getReturnType();
        Object builder = health.getMethod(report.up() ? "up" : "down").invoke(null);
        builder.getClass().getMethod("withDetails", Map.class).invoke(builder, report.details());
        return builder.getClass().getMethod("build").invoke(builder);
    }
}
