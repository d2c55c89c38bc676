package dev.binderemu.robolectric.internal.runner;

import dev.binderemu.robolectric.internal.bridge.DeviceSide;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Loads the emulator with its own {@code android.*}, wherever an {@code android.jar} stands on the class path. */
final class DeviceLoader extends URLClassLoader {
    /** The packages that link against Android's classes, each with a file by which its jar is found. */
    private static final Map<String, String> PACKAGES = Map.of(
            "dev.binderemu.runtime.", "ProcessState",
            "dev.binderemu.framework.", "internal.IActivityManager",
            "dev.binderemu.testkit.", "BinderDevice",
            "dev.binderemu.activity.", "internal.AppSupervisor",
            "dev.binderemu.zygote.", "internal.Zygote",
            "dev.binderemu.servicemanager.", "internal.ServiceRegistry",
            "dev.binderemu.robolectric.internal.device.", "DeviceEntry");

    static {
        registerAsParallelCapable();
    }

    static final DeviceLoader INSTANCE = new DeviceLoader(DeviceLoader.class.getClassLoader());

    private final DeviceSide device;

    private DeviceLoader(ClassLoader parent) {
        super(
                "binder-device",
                PACKAGES.entrySet().stream()
                        .map(each -> rootOf(parent, each.getKey() + each.getValue()))
                        .toArray(URL[]::new),
                parent);
        device = instantiate(this, DeviceSide.class, "dev.binderemu.robolectric.internal.device.DeviceEntry");
    }

    static <T> T instantiate(ClassLoader loader, Class<T> type, String className) {
        try {
            return loader.loadClass(className).asSubclass(type).getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot create " + className, e);
        }
    }

    DeviceSide device() {
        return device;
    }

    static Set<String> packages() {
        return PACKAGES.keySet();
    }

    static boolean owns(String className) {
        return PACKAGES.keySet().stream().anyMatch(className::startsWith);
    }

    /** The jar or the folder that a class is in. */
    static URL rootOf(ClassLoader loader, String className) {
        String file = className.replace('.', '/') + ".class";
        URL found = loader.getResource(file);
        if (found == null) {
            throw new IllegalStateException(
                    className + " is not on the class path. dev.binderemu:robolectric needs all of its dependencies.");
        }
        String root = found.toString().substring(0, found.toString().length() - file.length());
        try {
            return URI.create(root.replaceFirst("^jar:(.*)!/$", "$1")).toURL();
        } catch (MalformedURLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!owns(name) && !name.startsWith("android.") && !name.startsWith("com.android.")) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded == null ? findClass(name) : loaded;
        }
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL own = findResource(name);
        return own == null ? super.getResource(name) : own;
    }
}
