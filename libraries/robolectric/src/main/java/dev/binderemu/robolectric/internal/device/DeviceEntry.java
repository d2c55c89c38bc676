package dev.binderemu.robolectric.internal.device;

import dev.binderemu.robolectric.internal.bridge.DeviceSide;
import dev.binderemu.robolectric.internal.bridge.JvmOrder;
import dev.binderemu.robolectric.internal.bridge.NativeRuntime;
import dev.binderemu.robolectric.internal.bridge.RemoteProcess;
import dev.binderemu.robolectric.internal.bridge.TestDevice;
import dev.binderemu.robolectric.internal.bridge.TestPlan;
import dev.binderemu.robolectric.internal.bridge.TestRun;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.runtime.internal.process.LocalProcess;
import java.lang.annotation.Annotation;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one class that a runner names in the device's class loader. */
public final class DeviceEntry implements DeviceSide {
    private final NativeRuntime runtime = new DeviceRuntime();
    private @Nullable RemoteJvmPool pool;

    @Override
    public NativeRuntime runtime() {
        return runtime;
    }

    private synchronized RemoteJvmPool pool() {
        if (pool == null) {
            pool = new RemoteJvmPool();
        }
        return pool;
    }

    @Override
    public void prepare(TestPlan plan) {
        pool().fill(plan);
    }

    @Override
    public TestDevice start(TestPlan plan, Supplier<Path> storage) {
        return withOwnLoader(() -> new HostedTestDevice(pool(), plan, storage));
    }

    @Override
    public void tryEveryFailure(Annotation options, String test, TestRun run) throws Throwable {
        SandboxFailureRuns.tryAll(options, test, run);
    }

    @Override
    public RemoteProcess join(JvmOrder.Become order) {
        return withOwnLoader(() -> {
            LocalProcess process = (LocalProcess) ProcessState.builder()
                    .fromEnvironment()
                    .home(Path.of(order.home()))
                    .credential(order.credential())
                    .name(order.processName())
                    .strict(true)
                    .build();
            process.ownJvm();
            return new SandboxProcess(process, order.plan().packageName(), order.startToken());
        });
    }

    /** Libraries look for their plug-ins in the thread's loader, and a sandbox would give them copies. */
    private static <T> T withOwnLoader(Supplier<T> action) {
        Thread thread = Thread.currentThread();
        ClassLoader former = thread.getContextClassLoader();
        thread.setContextClassLoader(DeviceEntry.class.getClassLoader());
        try {
            return action.get();
        } finally {
            thread.setContextClassLoader(former);
        }
    }
}
