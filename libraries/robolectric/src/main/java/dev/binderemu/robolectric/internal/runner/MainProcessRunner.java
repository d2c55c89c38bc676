package dev.binderemu.robolectric.internal.runner;

import dev.binderemu.robolectric.internal.bridge.DeviceSide;
import dev.binderemu.robolectric.internal.bridge.SandboxControl;
import dev.binderemu.robolectric.internal.bridge.TestDevice;
import dev.binderemu.robolectric.internal.bridge.TestPlan;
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
                runOnFreshDevice(method, test);
            }
        };
    }

    private void runOnFreshDevice(FrameworkMethod method, Statement test) throws Throwable {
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
            try {
                test.evaluate();
            } catch (AssumptionViolatedException skipped) {
                throw skipped;
            } catch (Throwable failure) {
                System.err.print(fresh.report());
                throw failure;
            }
        } finally {
            control.leave();
        }
    }
}
