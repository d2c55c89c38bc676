package dev.binderemu.runtime.internal.parcel;

import android.os.BadTypeParcelableException;
import android.os.Parcel;
import org.jspecify.annotations.Nullable;

/** Classes that a Parcel names. The sender chose the name, so none is initialised before its type is checked. */
public final class NamedClasses {
    private NamedClasses() {}

    /** With no loader of the caller's, looks in the thread's and then in the runtime's own. */
    static Class<?> load(String name, @Nullable ClassLoader loader) throws ClassNotFoundException {
        ClassLoader own = Parcel.class.getClassLoader();
        if (loader != null && loader != own) {
            return Class.forName(name, false, loader);
        }
        try {
            return Class.forName(name, false, Thread.currentThread().getContextClassLoader());
        } catch (ClassNotFoundException e) {
            return Class.forName(name, false, own);
        }
    }

    /** Whether the class would be on a device's boot class path, and so known to every process. */
    public static boolean isPlatform(String className) {
        return className.startsWith("java.") || className.startsWith("javax.") || className.startsWith("android.");
    }

    static void requireType(Class<?> actual, @Nullable Class<?> required) {
        if (required != null && !required.isAssignableFrom(actual)) {
            throw new BadTypeParcelableException(
                    actual.getTypeName() + " is not a subclass of required class " + required.getTypeName());
        }
    }
}
