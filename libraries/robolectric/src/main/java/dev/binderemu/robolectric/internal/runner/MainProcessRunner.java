package dev.binderemu.robolectric.internal.runner;

import dev.binderemu.robolectric.internal.bridge.DeviceSide;
import dev.binderemu.robolectric.internal.bridge.SandboxControl;
import dev.binderemu.robolectric.internal.bridge.TestDevice;
import dev.binderemu.robolectric.internal.bridge.TestPlan;
import dev.binderemu.robolectric.internal.bridge.TestRun;
import java.lang.annotation.Annotation;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.internal.AssumptionViolatedException;
import org.junit.runner.notification.RunNotifier;
import org.junit.runners.model.FrameworkMethod;
import org.junit.runners.model.InitializationError;
import org.junit.runners.model.Statement;
import org.robolectric.internal.bytecode.Sandbox;

/** Runs each test as the app's main process, on a device of its own. */
public abstract class MainProcessRunner extends BridgedRunner {
    protected MainProcessRunner(Class<?> testClass) throws InitializationError {
        super(testClass);
    }

    /** The remote JVMs load Android while this one does. */
    @Override
    protected Statement classBlock(RunNotifier notifier) {
        getChildren().stream()
                .filter(method -> !isIgnored(method))
                .findFirst()
                .map(this::planFor)
                .filter(plan -> plan.sdk() >= TestManifest.OLDEST_SDK)
                .ifPresent(DeviceLoader.INSTANCE.device()::prepare);
        return super.classBlock(notifier);
    }

    /** Each evaluation of the result is one run of the test, with a new application on a new device. */
    @Override
    protected Statement methodBlock(FrameworkMethod method) {
        Statement test = super.methodBlock(method);
        return new Statement() {
            @Override
            public void evaluate() throws Throwable {
                Annotation options = everyFailure(method);
                if (options == null) {
                    runOnFreshDevice(method, test, MainProcessRunner::runAndReport);
                } else {
                    DeviceLoader.INSTANCE
                            .device()
                            .tryEveryFailure(
                                    options,
                                    describeChild(method).getDisplayName(),
                                    around -> runOnFreshDevice(method, test, around));
                }
            }
        };
    }

    /** By name, since the device has a test kit of its own. */
    private static @Nullable Annotation everyFailure(FrameworkMethod method) {
        return Stream.of(method.getAnnotations())
                .filter(each -> each.annotationType().getName().equals("dev.binderemu.testkit.EveryFailure"))
                .findFirst()
                .orElse(null);
    }

    private static void runAndReport(TestDevice device, Statement test) throws Throwable {
        try {
            test.evaluate();
        } catch (AssumptionViolatedException skipped) {
            throw skipped;
        } catch (Throwable failure) {
            System.err.print(device.report());
            throw failure;
        }
    }

    private void runOnFreshDevice(FrameworkMethod method, Statement test, TestRun.Around around) throws Throwable {
        TestPlan plan = planFor(method);
        if (plan.sdk() < TestManifest.OLDEST_SDK) {
            throw new IllegalArgumentException(
                    "BinderTestRunner needs SDK " + TestManifest.OLDEST_SDK + " or newer, and this test is for SDK "
                            + plan.sdk() + ". Add @Config(sdk = " + TestManifest.OLDEST_SDK + ").");
        }
        DeviceSide side = DeviceLoader.INSTANCE.device();
        side.prepare(plan);
        Sandbox sandbox = getSandbox(method);
        configureSandbox(sandbox, method);
        SandboxControl control = control(sandbox);
        try (TestDevice fresh = side.start(plan, control::storage)) {
            control.enterTest(fresh, plan.packageName());
            around.run(fresh, test);
        } finally {
            control.leave();
        }
    }
}
