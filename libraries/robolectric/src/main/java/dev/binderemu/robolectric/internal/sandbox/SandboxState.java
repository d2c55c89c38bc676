package dev.binderemu.robolectric.internal.sandbox;

import static java.util.Objects.requireNonNull;

import dev.binderemu.robolectric.internal.bridge.AppProcess;
import dev.binderemu.robolectric.internal.bridge.NativeRuntime;
import dev.binderemu.robolectric.internal.bridge.TestDevice;
import org.jspecify.annotations.Nullable;

/** Which process this sandbox is at the moment. Shadows have no constructors to pass that to, so it is static. */
public final class SandboxState {
    private static volatile @Nullable NativeRuntime runtime;
    private static volatile @Nullable SandboxApp app;

    private SandboxState() {}

    static void install(NativeRuntime installed) {
        runtime = installed;
    }

    static NativeRuntime runtime() {
        return requireNonNull(runtime);
    }

    static void setApp(@Nullable SandboxApp current) {
        app = current;
    }

    /** Null between tests. */
    static @Nullable SandboxApp app() {
        return app;
    }

    /** Null between tests, and in a JVM that is warming up. */
    public static @Nullable AppProcess process() {
        SandboxApp current = app;
        return current == null ? null : current.process();
    }

    public static TestDevice testDevice() {
        SandboxApp current = app;
        TestDevice device = current == null ? null : current.testDevice();
        if (device == null) {
            throw new IllegalStateException(
                    "There is no device here. Each test of a class with @RunWith(BinderTestRunner.class)"
                            + " has one, from its constructor to its last @After method.");
        }
        return device;
    }

    static ClassLoader appLoader() {
        SandboxApp current = app;
        return current == null ? SandboxState.class.getClassLoader() : current.loader();
    }
}
