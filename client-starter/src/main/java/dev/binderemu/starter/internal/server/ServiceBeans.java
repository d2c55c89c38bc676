package dev.binderemu.starter.internal.server;

import android.os.Binder;
import android.os.Parcel;
import dev.binderemu.starter.AllowedUids;
import dev.binderemu.starter.BinderService;
import dev.binderemu.starter.internal.ServiceName;
import dev.binderemu.starter.internal.contract.AidlContract;
import dev.binderemu.starter.internal.contract.ContractException;
import dev.binderemu.starter.internal.contract.Contracts;
import dev.binderemu.starter.internal.contract.ServedBinder;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ReflectionUtils;

/** Finds the beans with {@link BinderService}, and makes a binder of each. */
public final class ServiceBeans {
    private final ConfigurableListableBeanFactory beans;
    private final Contracts contracts;
    private final GuardedBinderFactory guards;
    private final String defaultContext;

    public ServiceBeans(
            ConfigurableListableBeanFactory beans,
            Contracts contracts,
            GuardedBinderFactory guards,
            String defaultContext) {
        this.beans = beans;
        this.contracts = contracts;
        this.guards = guards;
        this.defaultContext = defaultContext;
    }

    public Map<ServiceName, Binder> find() {
        Map<ServiceName, Binder> services = new LinkedHashMap<>();
        for (String beanName : beans.getBeanNamesForType(Object.class, true, false)) {
            BinderService service = annotationOf(beanName);
            if (service != null && !ScopedProxyUtils.isScopedTarget(beanName)) {
                add(beanName, service, services);
            }
        }
        return services;
    }

    private void add(String beanName, BinderService service, Map<ServiceName, Binder> services) {
        try {
            String context = resolve(service.context());
            ServiceName name =
                    ServiceName.checked(context.isEmpty() ? defaultContext : context, resolve(service.name()));
            if (services.put(name, binderOf(beanName, name, service.type())) != null) {
                throw new IllegalArgumentException("another bean is already the service " + name);
            }
        } catch (IllegalArgumentException e) {
            throw new ContractException("The bean '" + beanName + "' cannot be a @BinderService: " + e.getMessage());
        }
    }

    private @Nullable BinderService annotationOf(String beanName) {
        BinderService service = onFactoryMethod(beanName, BinderService.class);
        if (service == null) {
            service = beans.findAnnotationOnBean(beanName, BinderService.class, false);
        }
        Object made = service == null ? beans.getSingleton(beanName) : null;
        return made != null && AopUtils.isJdkDynamicProxy(made)
                ? AnnotatedElementUtils.findMergedAnnotation(AopTargets.classOf(made), BinderService.class)
                : service;
    }

    private Binder binderOf(String beanName, ServiceName name, Class<?> chosen) {
        Object bean = beans.getBean(beanName);
        Method factory = factoryMethod(beanName);
        ResolvableType declared = factory == null
                ? ResolvableType.forClass(AopTargets.classOf(bean))
                : ResolvableType.forMethodReturnType(factory);
        Function<ServedBinder, Binder> guard =
                stub -> guards.service(name, stub, onFactoryMethod(beanName, AllowedUids.class));
        ResolvableType type = ServiceInterface.find(bean, declared, chosen);
        if (type == null) {
            return guard.apply(new ServedBinder((Binder) AopTargets.of(bean), bean, Map.of()));
        }
        refuseSkippedOnTransact(bean);
        return contracts.of(type).publish(bean, guard);
    }

    /** Advice applies only to calls that reach the proxy's methods, which a target's own onTransact does not make. */
    private static void refuseSkippedOnTransact(Object bean) {
        Method onTransact = ReflectionUtils.findMethod(
                AopTargets.classOf(bean), "onTransact", int.class, Parcel.class, Parcel.class, int.class);
        if (onTransact != null && AopUtils.isAopProxy(bean) && !isGeneratedStub(onTransact.getDeclaringClass())) {
            throw new IllegalArgumentException("it overrides onTransact, which calls through its AOP proxy would skip");
        }
    }

    private static boolean isGeneratedStub(Class<?> type) {
        Class<?> outer = type.getDeclaringClass();
        return outer != null && AidlContract.describes(outer);
    }

    private <A extends Annotation> @Nullable A onFactoryMethod(String beanName, Class<A> annotation) {
        Method factory = factoryMethod(beanName);
        return factory == null ? null : AnnotatedElementUtils.findMergedAnnotation(factory, annotation);
    }

    /** A scoped bean's method belongs to the definition that its proxy hides. */
    private @Nullable Method factoryMethod(String beanName) {
        String scoped = ScopedProxyUtils.getTargetBeanName(beanName);
        String defined = beans.containsBeanDefinition(scoped) ? scoped : beanName;
        return beans.containsBeanDefinition(defined)
                        && beans.getMergedBeanDefinition(defined) instanceof RootBeanDefinition definition
                ? definition.getResolvedFactoryMethod()
                : null;
    }

    private String resolve(String text) {
        return Objects.requireNonNullElse(beans.resolveEmbeddedValue(text), "");
    }
}
