package dev.binderemu.robolectric.internal.runner;

import java.util.List;
import org.robolectric.internal.bytecode.ClassInstrumentor;
import org.robolectric.internal.bytecode.InstrumentationConfiguration;
import org.robolectric.internal.bytecode.SandboxClassLoader;
import org.robolectric.internal.bytecode.UrlResourceProvider;

/** Loads the app's classes and its libraries anew for each process of a remote JVM, so that no static field outlives one. */
final class ProcessLoader extends SandboxClassLoader {
    private static final List<String> SHARED =
            List.of("org.robolectric.", "androidx.test.", "dev.binderemu.robolectric.internal.");

    private final InstrumentationConfiguration config;
    private final UrlResourceProvider sdk;

    ProcessLoader(
            ClassLoader sandbox,
            InstrumentationConfiguration config,
            UrlResourceProvider sdk,
            ClassInstrumentor instrumentor) {
        super(sandbox, config, sdk, instrumentor);
        this.config = config;
        this.sdk = sdk;
    }

    @Override
    public Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        boolean shared = !config.shouldAcquire(name)
                || SHARED.stream().anyMatch(name::startsWith)
                || sdk.findResource(name.replace('.', '/') + ".class") != null;
        return shared ? getParent().loadClass(name) : super.loadClass(name, resolve);
    }
}
