package dev.binderemu.robolectric.internal.runner;

import static java.util.Objects.requireNonNull;

import dev.binderemu.robolectric.internal.bridge.SandboxControl;
import dev.binderemu.robolectric.internal.bridge.TestPlan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.runners.model.FrameworkMethod;
import org.junit.runners.model.InitializationError;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.ResourcesMode;
import org.robolectric.annotation.SQLiteMode;
import org.robolectric.internal.AndroidSandbox;
import org.robolectric.internal.DefaultManifestFactory;
import org.robolectric.internal.ManifestFactory;
import org.robolectric.internal.SandboxManager;
import org.robolectric.internal.bytecode.InstrumentationConfiguration;
import org.robolectric.internal.bytecode.Sandbox;
import org.robolectric.pluginapi.Sdk;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.inject.Injector;

/** Robolectric, with sandboxes whose Binder is the emulator's. The test's JVM and the remote ones both set theirs up here. */
public abstract class BridgedRunner extends RobolectricTestRunner {
    private static final String SANDBOX_PACKAGE = "dev.binderemu.robolectric.internal.sandbox.";
    private static final List<String> SHADOWS = List.of(
            "Parcel",
            "Bundle",
            "Binder",
            "Process",
            "ResultReceiver",
            "ServiceManager",
            "Package",
            "ComponentFactory",
            "Context",
            "Service",
            "Descriptor",
            "Memory");

    /** An injector keeps its sandboxes, so those of the ordinary runner are never touched. */
    static final Injector INJECTOR = defaultInjector()
            .bind(SandboxManager.SandboxBuilder.class, (SandboxManager.SandboxBuilder) BridgedRunner::newSandbox)
            .build();

    private static final Map<Sandbox, SandboxControl> CONTROLS = new ConcurrentHashMap<>();
    private static final Map<String, Path> MERGED_MANIFESTS = new ConcurrentHashMap<>();

    BridgedRunner(Class<?> testClass) throws InitializationError {
        super(testClass, INJECTOR);
    }

    private static AndroidSandbox newSandbox(
            InstrumentationConfiguration config,
            Sdk runtimeSdk,
            Sdk compileSdk,
            ResourcesMode.Mode resources,
            SQLiteMode.Mode sqlite) {
        return INJECTOR.newScopeBuilder(BridgedRunner.class.getClassLoader())
                .bind(AndroidSandbox.SdkSandboxClassLoader.class, BridgedSandboxLoader.class)
                .bind(InstrumentationConfiguration.class, config)
                .bind(new Injector.Key<>(Sdk.class, "runtimeSdk"), runtimeSdk)
                .bind(new Injector.Key<>(Sdk.class, "compileSdk"), compileSdk)
                .bind(ResourcesMode.Mode.class, resources)
                .bind(SQLiteMode.Mode.class, sqlite)
                .build()
                .getInstance(AndroidSandbox.class);
    }

    @Override
    protected InstrumentationConfiguration createClassLoaderConfig(FrameworkMethod method) {
        InstrumentationConfiguration.Builder builder = new InstrumentationConfiguration.Builder(
                        super.createClassLoaderConfig(method))
                .doNotAcquirePackage("dev.binderemu.robolectric.internal.bridge.")
                .doNotAcquirePackage("dev.binderemu.robolectric.internal.runner.")
                .doNotAcquireClass("dev.binderemu.robolectric.BinderTestRunner");
        DeviceLoader.packages().forEach(builder::doNotAcquirePackage);
        return builder.build();
    }

    /** The test's own shadows come last, and so win. */
    @Override
    protected Class<?>[] getExtraShadows(FrameworkMethod method) {
        Stream<Class<?>> ours = SHADOWS.stream()
                .map(name -> ReflectionHelpers.loadClass(
                        BridgedRunner.class.getClassLoader(), SANDBOX_PACKAGE + "Device" + name + "Shadow"));
        return Stream.concat(ours, Stream.of(super.getExtraShadows(method))).toArray(Class<?>[]::new);
    }

    @Override
    protected void configureSandbox(Sandbox sandbox, FrameworkMethod method) {
        super.configureSandbox(sandbox, method);
        CONTROLS.keySet().removeIf(Sandbox::isShutdown);
        CONTROLS.computeIfAbsent(sandbox, BridgedRunner::bridge);
    }

    private static SandboxControl bridge(Sandbox sandbox) {
        SandboxControl control = DeviceLoader.instantiate(
                sandbox.getRobolectricClassLoader(), SandboxControl.class, SANDBOX_PACKAGE + "SandboxEntry");
        control.install(DeviceLoader.INSTANCE.device().runtime());
        return control;
    }

    static SandboxControl control(Sandbox sandbox) {
        return requireNonNull(CONTROLS.get(sandbox));
    }

    /** Where Gradle has not described the app, Robolectric learns of it from the manifest that the device installs. */
    @Override
    protected ManifestFactory getManifestFactory(Config config) {
        Properties gradle = getBuildSystemApiProperties();
        if (gradle != null && gradle.containsKey(TestManifest.GRADLE_KEY)) {
            return super.getManifestFactory(config);
        }
        TestManifest manifest = manifest(config);
        Properties described = new Properties();
        described.setProperty(
                TestManifest.GRADLE_KEY,
                MERGED_MANIFESTS
                        .computeIfAbsent(manifest.merged(), BridgedRunner::store)
                        .toString());
        described.setProperty("android_custom_package", manifest.packageName());
        ManifestFactory factory = new DefaultManifestFactory(described);
        return unused -> factory.identify(Config.Builder.defaults().build());
    }

    private static Path store(String manifest) {
        try {
            Path file = Files.writeString(Files.createTempFile("binder-manifest-", ".xml"), manifest);
            file.toFile().deleteOnExit();
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    TestManifest manifest(Config config) {
        Class<?> testClass = getTestClass().getJavaClass();
        boolean configured = !List.of(Config.NONE, Config.DEFAULT_MANIFEST_NAME).contains(config.manifest());
        Path file = configured
                ? new DefaultManifestFactory(new Properties()).identify(config).getManifestFile()
                : null;
        return TestManifest.locate(testClass, file, getBuildSystemApiProperties());
    }

    TestPlan planFor(FrameworkMethod method) {
        RobolectricFrameworkMethod test = (RobolectricFrameworkMethod) method;
        TestManifest manifest = manifest(test.getConfiguration().get(Config.class));
        return new TestPlan(
                getTestClass().getName(),
                test.getMethod().getName(),
                test.getSdk().getApiLevel(),
                manifest.text(),
                manifest.name(),
                manifest.packageName(),
                manifest.remoteProcesses());
    }
}
