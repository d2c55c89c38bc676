package dev.binderemu.robolectric.internal.runner;

import dev.binderemu.robolectric.internal.bridge.AppProcess;
import dev.binderemu.robolectric.internal.bridge.SandboxControl;
import dev.binderemu.robolectric.internal.bridge.TestPlan;
import java.net.MalformedURLException;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.junit.runners.model.FrameworkMethod;
import org.junit.runners.model.InitializationError;
import org.robolectric.annotation.Config;
import org.robolectric.internal.AndroidSandbox;
import org.robolectric.internal.bytecode.ClassInstrumentor;
import org.robolectric.internal.bytecode.Sandbox;
import org.robolectric.internal.bytecode.UrlResourceProvider;
import org.robolectric.util.Util;

/** Sets up a test's sandbox and application in a remote JVM, and runs the main looper in place of the test. */
final class RemoteProcessRunner extends BridgedRunner {
    private final TestPlan plan;
    private final FrameworkMethod method;

    RemoteProcessRunner(TestPlan plan) throws InitializationError, ClassNotFoundException {
        super(Class.forName(plan.testClass(), false, RemoteProcessRunner.class.getClassLoader()));
        this.plan = plan;
        this.method = getChildren().stream()
                .filter(child -> child.getMethod().getName().equals(plan.testMethod())
                        && ((RobolectricFrameworkMethod) child).getSdk().getApiLevel() == plan.sdk())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "Robolectric finds no test " + plan.testMethod() + " for SDK " + plan.sdk()));
    }

    /** The test's JVM has chosen the manifest, perhaps by a property that has changed since this JVM started. */
    @Override
    TestManifest manifest(Config config) {
        return TestManifest.of(plan);
    }

    ProcessLoader newLoader() throws MalformedURLException {
        AndroidSandbox sandbox = getSandbox(method);
        UrlResourceProvider sdk =
                new UrlResourceProvider(sandbox.getSdk().getJarPath().toUri().toURL());
        return new ProcessLoader(
                sandbox.getRobolectricClassLoader(),
                createClassLoaderConfig(method),
                sdk,
                INJECTOR.getInstance(ClassInstrumentor.class));
    }

    /** Without a process, this only has Robolectric load its classes. */
    void run(@Nullable AppProcess process, ClassLoader loader, @Nullable Path storage, BooleanSupplier ended) {
        Sandbox sandbox = getSandbox(method);
        configureSandbox(sandbox, method);
        SandboxControl control = control(sandbox);
        sandbox.runOnMainThread(() -> {
            Thread thread = Thread.currentThread();
            thread.setName("main");
            thread.setContextClassLoader(sandbox.getRobolectricClassLoader());
            control.enterRemote(process, plan.packageName(), loader, storage);
            try {
                beforeTest(sandbox, method, method.getMethod());
            } catch (Throwable e) {
                throw Util.sneakyThrow(e);
            }
            thread.setContextClassLoader(loader);
            control.loopUntil(ended);
            thread.setContextClassLoader(sandbox.getRobolectricClassLoader());
            control.leave();
            finallyAfterTest(method);
        });
    }
}
