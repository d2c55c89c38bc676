package dev.binderemu.robolectric.internal.runner;

import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;
import javax.inject.Named;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.robolectric.internal.AndroidSandbox;
import org.robolectric.internal.bytecode.ClassInstrumentor;
import org.robolectric.internal.bytecode.InstrumentationConfiguration;
import org.robolectric.pluginapi.Sdk;

/** A sandbox's class loader, which also has the device's own testkit and the libraries that Maven leaves off the class path. */
public final class BridgedSandboxLoader extends AndroidSandbox.SdkSandboxClassLoader {
    private static final String AUTO_CLOSE_STREAM = "android.os.ParcelFileDescriptor$AutoCloseInputStream";
    private static final String PIPE_STREAM = "dev/binderemu/robolectric/internal/sandbox/PipeInputStream";

    public BridgedSandboxLoader(
            InstrumentationConfiguration config, @Named("runtimeSdk") Sdk sdk, ClassInstrumentor instrumentor) {
        super(config, sdk, instrumentor);
        Stream.of(AndroidxArchives.missingFrom(getParent())).forEach(this::addURL);
    }

    @Override
    public Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (DeviceLoader.owns(name)) {
            return DeviceLoader.INSTANCE.loadClass(name);
        }
        return name.equals(AUTO_CLOSE_STREAM) ? autoCloseStream() : super.loadClass(name, resolve);
    }

    /** A shadow cannot add methods, so Android's class gets a superclass that can read a pipe in bulk. */
    @SuppressWarnings(
            "deprecation") // The constructor that replaces SimpleRemapper's is missing in older versions of ASM.
    private synchronized Class<?> autoCloseStream() throws ClassNotFoundException {
        Class<?> loaded = findLoadedClass(AUTO_CLOSE_STREAM);
        if (loaded != null) {
            return loaded;
        }
        try (InputStream original =
                getResourceUrl(AUTO_CLOSE_STREAM.replace('.', '/') + ".class").openStream()) {
            ClassWriter writer = new ClassWriter(0);
            new ClassReader(original)
                    .accept(new ClassRemapper(writer, new SimpleRemapper("java/io/FileInputStream", PIPE_STREAM)), 0);
            byte[] changed = writer.toByteArray();
            return defineClass(AUTO_CLOSE_STREAM, changed, 0, changed.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(AUTO_CLOSE_STREAM, e);
        }
    }
}
