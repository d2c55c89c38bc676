package dev.binderemu.testkit.internal;

import static java.util.Objects.requireNonNull;

import dev.binderemu.testkit.BinderDevice;
import dev.binderemu.testkit.InstalledApp;
import dev.binderemu.testkit.SimulatedProcess;
import dev.binderemu.testkit.internal.every.RunDevice;
import org.jspecify.annotations.Nullable;

/** What a runner that runs an app's code by itself needs of a device, beyond the public API. */
public abstract class AppHosting {
    private static volatile @Nullable AppHosting installed;

    public static void provide(AppHosting implementation) {
        installed = implementation;
    }

    /** It is there once a {@link BinderDevice} has been started. */
    public static AppHosting get() {
        return requireNonNull(installed);
    }

    public abstract InstalledApp install(
            BinderDevice device, String manifest, String manifestName, String packageName, ChildLauncher launcher);

    /** A process with the app's name and uid, which the caller attaches to the activity manager. */
    public abstract SimulatedProcess startMainProcess(InstalledApp app);

    public abstract RunDevice forFailureRun(BinderDevice device);

    /** What helps to understand a test's failure. It may be empty. */
    public abstract String report(BinderDevice device);
}
