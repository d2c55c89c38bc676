package dev.binderemu.runtime.internal.parcel;

import android.os.Parcel;
import java.util.List;

/**
 * Stands for the loader of Android's own classes, which finds none of an app's. The runtime's real loader cannot,
 * because it usually has the app's classes too.
 */
public final class BootLoader extends ClassLoader {
    public static final BootLoader INSTANCE = new BootLoader();

    private static final List<String> PLATFORM = List.of("android.", "com.android.");
    /** Libraries that an app ships, although their names are the platform's. */
    private static final List<String> BUNDLED = List.of("android.support.", "android.arch.");

    private BootLoader() {
        super("boot", Parcel.class.getClassLoader());
    }

    static boolean has(Class<?> type) {
        if (type.isArray()) {
            return has(type.getComponentType());
        }
        ClassLoader loader = type.getClassLoader();
        String name = type.getName();
        return loader == null
                || loader == getPlatformClassLoader()
                || (PLATFORM.stream().anyMatch(name::startsWith)
                        && BUNDLED.stream().noneMatch(name::startsWith));
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        Class<?> type = super.loadClass(name, resolve);
        if (!has(type)) {
            throw new ClassNotFoundException(name);
        }
        return type;
    }
}
