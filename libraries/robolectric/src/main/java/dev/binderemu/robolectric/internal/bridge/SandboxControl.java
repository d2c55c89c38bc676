package dev.binderemu.robolectric.internal.bridge;

import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** How a runner steers its sandbox. The sandbox's main thread calls it. */
public interface SandboxControl {
    /** Before anything else. */
    void install(NativeRuntime runtime);

    /** Makes the sandbox the app's main process. Robolectric sets up the application after this. */
    void enterTest(TestDevice device, String packageName);

    /** As {@link #enterTest}, for another process. Without one, none of the app's code runs. */
    void enterRemote(@Nullable AppProcess process, String packageName, ClassLoader appLoader, @Nullable Path storage);

    /** The folder that holds the app's data directories. */
    Path storage();

    /** Runs the main looper, with a clock that keeps pace with the real one. */
    void loopUntil(BooleanSupplier ended);

    void leave();
}
