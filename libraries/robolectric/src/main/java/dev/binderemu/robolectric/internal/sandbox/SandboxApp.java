package dev.binderemu.robolectric.internal.sandbox;

import static java.util.Objects.requireNonNull;

import android.content.pm.ApplicationInfo;
import dev.binderemu.robolectric.internal.bridge.AppProcess;
import dev.binderemu.robolectric.internal.bridge.TestDevice;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.shadows.ShadowApplication;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.ReflectionHelpers.ClassParameter;

/** The app that a sandbox runs, from before its application is made until Robolectric resets it. */
final class SandboxApp {
    private final @Nullable AppProcess process;
    private final @Nullable TestDevice testDevice;
    private final String packageName;
    private final ClassLoader loader;
    private final @Nullable Path sharedStorage;
    private @Nullable SandboxServices services;

    SandboxApp(
            @Nullable AppProcess process,
            @Nullable TestDevice testDevice,
            String packageName,
            ClassLoader loader,
            @Nullable Path sharedStorage) {
        this.process = process;
        this.testDevice = testDevice;
        this.packageName = packageName;
        this.loader = loader;
        this.sharedStorage = sharedStorage;
    }

    @Nullable
    AppProcess process() {
        return process;
    }

    /** Null except in the test's own process. */
    @Nullable
    TestDevice testDevice() {
        return testDevice;
    }

    String packageName() {
        return packageName;
    }

    ClassLoader loader() {
        return loader;
    }

    /** Attaches to the activity manager, unless that has been done. The application's own code comes after this. */
    synchronized SandboxServices attach() {
        if (services == null) {
            AppProcess joined = requireNonNull(process);
            ShadowApplication.setProcessName(joined.name());
            if (sharedStorage != null) {
                moveDataTo(sharedStorage);
            }
            services = new SandboxServices(joined, loader);
            joined.attach(services);
        }
        return services;
    }

    /** An app's processes share their files. Robolectric gives the directories the same names in each of its folders. */
    private void moveDataTo(Path storage) {
        Object apk = loadedApk();
        ApplicationInfo info = ReflectionHelpers.getField(apk, "mApplicationInfo");
        for (String name : List.of("dataDir", "credentialProtectedDataDir", "deviceProtectedDataDir")) {
            Path own = Path.of(ReflectionHelpers.<String>getField(info, name));
            ReflectionHelpers.setField(
                    info, name, storage.resolve(own.getFileName()).toString());
        }
        ReflectionHelpers.callInstanceMethod(
                apk, "setApplicationInfo", ClassParameter.from(ApplicationInfo.class, info));
    }

    private Object loadedApk() {
        return ReflectionHelpers.callInstanceMethod(
                RuntimeEnvironment.getActivityThread(),
                "peekPackageInfo",
                ClassParameter.from(String.class, packageName),
                ClassParameter.from(boolean.class, true));
    }
}
