package dev.binderemu.testkit.internal.spring;

import dev.binderemu.testkit.BinderDevice;
import dev.binderemu.testkit.EveryFailure;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.test.annotation.DirtiesContext.HierarchyMode;
import org.springframework.test.context.TestContext;
import org.springframework.test.context.support.AbstractTestExecutionListener;
import org.springframework.test.context.support.DependencyInjectionTestExecutionListener;
import org.springframework.util.ReflectionUtils;

/** Gives each run of {@link EveryFailure} an application and a device that no other test uses. */
final class FreshContextListener extends AbstractTestExecutionListener {
    private static final Set<BinderDevice> USED =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
    private static final Map<BinderDevice, TestContext> RUNS = new ConcurrentHashMap<>();

    static boolean triesEveryFailure(Class<?> testClass) {
        return Stream.of(ReflectionUtils.getAllDeclaredMethods(testClass)).anyMatch(FreshContextListener::isRun);
    }

    private static boolean isRun(Method method) {
        return AnnotatedElementUtils.hasAnnotation(method, EveryFailure.class);
    }

    /** Before the test's fields are injected again. */
    @Override
    public int getOrder() {
        return 1_600;
    }

    @Override
    public void beforeTestMethod(TestContext test) {
        if (triesEveryFailure(test.getTestClass())) {
            // One instance may serve all of a class's tests.
            test.setAttribute(DependencyInjectionTestExecutionListener.REINJECT_DEPENDENCIES_ATTRIBUTE, true);
        } else if (!test.hasApplicationContext()) {
            return;
        }
        if (!test.getApplicationContext().containsBean(DeviceCustomizer.DEVICE_BEAN)) {
            return;
        }
        if (isRun(test.getTestMethod())) {
            if (USED.contains(deviceOf(test))) {
                test.markApplicationContextDirty(HierarchyMode.EXHAUSTIVE);
            }
            RUNS.put(deviceOf(test), test);
        }
        USED.add(deviceOf(test));
    }

    private static BinderDevice deviceOf(TestContext test) {
        return test.getApplicationContext().getBean(DeviceCustomizer.DEVICE_BEAN, BinderDevice.class);
    }

    /** Not in {@link #afterTestMethod}, which may come before the check for leaks. */
    static void discard(BinderDevice device) {
        TestContext test = RUNS.remove(device);
        if (test != null) {
            test.markApplicationContextDirty(HierarchyMode.EXHAUSTIVE);
        }
    }
}
