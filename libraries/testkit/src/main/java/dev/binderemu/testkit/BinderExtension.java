package dev.binderemu.testkit;

import dev.binderemu.runtime.Binding;
import dev.binderemu.testkit.internal.spring.SpringDevices;
import java.lang.reflect.Method;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.platform.commons.support.AnnotationSupport;

/**
 * The JUnit 5 and 6 extension behind {@link BinderTest}. Register it yourself for a device with more settings:
 *
 * <pre>
 * &#64;RegisterExtension
 * static final BinderExtension BINDER = new BinderExtension(BinderDevice.builder().appsMayRegister(false));
 * </pre>
 */
public final class BinderExtension
        implements ParameterResolver, InvocationInterceptor, AfterEachCallback, AfterAllCallback {
    private static final ExtensionContext.Namespace NAMESPACE =
            ExtensionContext.Namespace.create(BinderExtension.class);

    /** The key of the device that a test ran on. The one that it must close has the test's id as its key. */
    private static final String USED = "used";

    /** By name, since Spring may be missing. */
    private static final String SPRING_EXTENSION = "org.springframework.test.context.junit.jupiter.SpringExtension";

    private final BinderDevice.@Nullable Builder builder;

    /** The device is wrapped, since some versions of JUnit would close it in their store. */
    private record Held(BinderDevice device) {}

    public BinderExtension() {
        this.builder = null;
    }

    public BinderExtension(BinderDevice.Builder builder) {
        this.builder = builder;
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == BinderDevice.class
                && !yieldsToAField(context)
                && !(isSpringTest(context) && SpringDevices.isAutowired(parameter, context));
    }

    @Override
    public BinderDevice resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return device(context)
                .orElseThrow(() -> new ParameterResolutionException("Each test has a device of its own, so "
                        + parameter.getDeclaringExecutable().getName()
                        + " cannot take one. Take it in a @BeforeEach method, or use @BinderTest(shared = true)."));
    }

    /** Starts the device if need be. There is none outside a test, unless it is shared. */
    private Optional<BinderDevice> device(ExtensionContext context) {
        if (yieldsToAField(context)) {
            return Optional.empty();
        }
        if (isSpringTest(context)) {
            return Optional.of(SpringDevices.of(context));
        }
        return owner(context)
                .map(owner -> owner.getStore(NAMESPACE)
                        .getOrComputeIfAbsent(owner.getUniqueId(), id -> start(owner), DeviceLease.class))
                .map(DeviceLease::device);
    }

    /** {@link EveryFailure} brings an extension, and JUnit does not see that an instance field has brought another. */
    private boolean yieldsToAField(ExtensionContext context) {
        return triesEveryFailure(context)
                && context.getTestInstances().stream()
                        .flatMap(instances -> instances.getAllInstances().stream())
                        .flatMap(
                                test -> AnnotationSupport.findAnnotatedFieldValues(
                                        test, RegisterExtension.class, BinderExtension.class)
                                        .stream())
                        .anyMatch(other -> other != this);
    }

    private static boolean triesEveryFailure(ExtensionContext context) {
        return AnnotationSupport.isAnnotated(context.getTestMethod(), EveryFailure.class);
    }

    static boolean checksLeaks(ExtensionContext context) {
        return settings(context).filter(BinderTest::checkLeaks).isPresent();
    }

    private DeviceLease start(ExtensionContext owner) {
        if (builder != null) {
            return new DeviceLease(builder);
        }
        BinderDevice.Builder annotated = BinderDevice.builder();
        settings(owner).ifPresent(settings -> annotated.contexts(settings.contexts()));
        settings(owner).filter(BinderTest::strict).ifPresent(settings -> annotated.strict(true));
        return new DeviceLease(annotated);
    }

    /** The class that shares a device, or else the test. A dynamic test has its factory's. */
    private static Optional<ExtensionContext> owner(ExtensionContext context) {
        if (settings(context).filter(BinderTest::shared).isPresent() && !triesEveryFailure(context)) {
            return outwards(context)
                    .filter(each -> annotation(each).isPresent())
                    .findFirst();
        }
        return outwards(context)
                .filter(each -> each.getTestMethod().isPresent())
                .findFirst();
    }

    private static Optional<BinderTest> settings(ExtensionContext context) {
        return outwards(context).flatMap(each -> annotation(each).stream()).findFirst();
    }

    private static Optional<BinderTest> annotation(ExtensionContext context) {
        return AnnotationSupport.findAnnotation(context.getElement(), BinderTest.class);
    }

    static boolean isSpringTest(ExtensionContext context) {
        return (settings(context).isPresent() || triesEveryFailure(context))
                && outwards(context)
                        .flatMap(each ->
                                AnnotationSupport.findRepeatableAnnotations(each.getElement(), ExtendWith.class)
                                        .stream())
                        .flatMap(extensions -> Stream.of(extensions.value()))
                        .anyMatch(extension -> extension.getName().equals(SPRING_EXTENSION));
    }

    private static Stream<ExtensionContext> outwards(ExtensionContext context) {
        return Stream.concat(Stream.of(context), context.getParent().stream().flatMap(BinderExtension::outwards));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        try {
            boolean failed = context.getExecutionException().isPresent();
            if (!triesEveryFailure(context)) {
                usedDevice(context).ifPresent(device -> DeviceLease.afterTest(device, failed, checksLeaks(context)));
            }
            if (isSpringTest(context)) {
                // Spring closes its devices where an error fails no test.
                usedDevice(context).ifPresent(device -> device.diagnostics().assertServicesExisted());
            }
        } finally {
            closeOwn(context);
        }
    }

    /** Asking Spring again could start an application that has failed, or that was closed as dirty. */
    static Optional<BinderDevice> usedDevice(ExtensionContext context) {
        return Optional.ofNullable(context.getStore(NAMESPACE).get(USED, Held.class))
                .map(Held::device);
    }

    @Override
    public void afterAll(ExtensionContext context) {
        closeOwn(context);
    }

    private static void closeOwn(ExtensionContext context) {
        DeviceLease lease = context.getStore(NAMESPACE).remove(context.getUniqueId(), DeviceLease.class);
        if (lease != null) {
            lease.close();
        }
    }

    /** Each method is bound by itself, since JUnit may run it on any thread. */
    private <T extends @Nullable Object> T onDevice(Invocation<T> invocation, ExtensionContext context)
            throws Throwable {
        Optional<BinderDevice> device = device(context);
        device.ifPresent(used -> context.getStore(NAMESPACE).put(USED, new Held(used)));
        Binding binding = device.map(BinderDevice::bind).orElse(null);
        try (binding) {
            return invocation.proceed();
        }
    }

    @Override
    public void interceptBeforeAllMethod(
            Invocation<@Nullable Void> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        onDevice(invocation, context);
    }

    @Override
    public void interceptBeforeEachMethod(
            Invocation<@Nullable Void> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        onDevice(invocation, context);
    }

    @Override
    public void interceptTestMethod(
            Invocation<@Nullable Void> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        onDevice(invocation, context);
    }

    @Override
    public void interceptTestTemplateMethod(
            Invocation<@Nullable Void> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        onDevice(invocation, context);
    }

    @Override
    public void interceptAfterEachMethod(
            Invocation<@Nullable Void> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        onDevice(invocation, context);
    }

    @Override
    public void interceptAfterAllMethod(
            Invocation<@Nullable Void> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        onDevice(invocation, context);
    }

    @Override
    public <T extends @Nullable Object> T interceptTestFactoryMethod(
            Invocation<T> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        return onDevice(invocation, context);
    }

    @Override
    public void interceptDynamicTest(
            Invocation<@Nullable Void> invocation, DynamicTestInvocationContext test, ExtensionContext context)
            throws Throwable {
        onDevice(invocation, context);
    }
}
