package dev.binderemu.runtime.internal.parcel;

import android.os.BadTypeParcelableException;
import android.os.Parcel;
import dev.binderemu.protocol.internal.note.CallNote;
import dev.binderemu.runtime.internal.process.LocalProcess;
import dev.binderemu.runtime.internal.process.ThreadBinding;
import dev.binderemu.runtime.internal.strict.Strictness;
import dev.binderemu.runtime.internal.strict.Violation;
import org.jspecify.annotations.Nullable;

/** Classes that a Parcel names. The sender chose the name, so none is initialised before its type is checked. */
public final class NamedClasses {
    private static final ClassLoader OWN = Parcel.class.getClassLoader();

    private NamedClasses() {}

    /** Finds what Android would with this loader. Unless the process is strict, it then looks further. */
    static Class<?> load(String name, @Nullable ClassLoader loader) throws ClassNotFoundException {
        if (loader instanceof LateLoader late) {
            return loadLate(name, late);
        }
        if (!isGuess(loader)) {
            return Class.forName(name, false, loader);
        }
        Class<?> type = search(name);
        if (!finds(loader, type)) {
            String why = "Android does not find " + name + ", since it is read without the app's class loader.";
            if (Strictness.current().refuses(Violation.MISSING_CLASS_LOADER, why)) {
                throw new ClassNotFoundException(name);
            }
        }
        return type;
    }

    /** Tells the driver, since the app may well catch the exception, or meet it long after the call. */
    static void noteMissing(String name, Throwable failure) {
        LocalProcess process = ThreadBinding.processIfMade();
        if (process != null) {
            String text = "A value of the class " + name + " could not be read from a Parcel, because a class was not"
                    + " found. The reader must have the class, and must read with a class loader that finds it.";
            process.note(new CallNote(CallNote.CLASS_NOT_FOUND, text, RemoteStack.format(failure, false)), true);
        }
    }

    /** Looks in the thread's loader and then in the runtime's own. */
    static Class<?> search(String name) throws ClassNotFoundException {
        try {
            return Class.forName(name, false, Thread.currentThread().getContextClassLoader());
        } catch (ClassNotFoundException e) {
            return Class.forName(name, false, OWN);
        }
    }

    /** What the application's code is shown of a loader that it may not have chosen itself. */
    static @Nullable ClassLoader shown(@Nullable ClassLoader loader) {
        if (loader instanceof LateLoader late) {
            return shown(Strictness.current().isOn() ? late.original() : late.getParent());
        }
        return loader instanceof BootLoader && !Strictness.current().isOn() ? OWN : loader;
    }

    private static Class<?> loadLate(String name, LateLoader late) throws ClassNotFoundException {
        Class<?> type;
        try {
            type = load(name, late.getParent());
        } catch (ClassNotFoundException e) {
            return load(name, late.original());
        }
        if (!finds(late.original(), type)) {
            String why = "Android does not find " + name + ", since its Bundle was used before it had the loader.";
            if (Strictness.current().refuses(Violation.LATE_CLASS_LOADER, why)) {
                throw new ClassNotFoundException(name);
            }
        }
        return type;
    }

    /** Whether the loader may say nothing about where the app's classes are. */
    private static boolean isGuess(@Nullable ClassLoader loader) {
        return loader == null || loader == OWN || loader instanceof BootLoader;
    }

    private static boolean finds(@Nullable ClassLoader loader, Class<?> type) {
        if (loader instanceof LateLoader late) {
            return finds(late.original(), type);
        }
        if (type.getClassLoader() == loader || BootLoader.has(type)) {
            return true;
        }
        try {
            Class.forName(type.getName(), false, loader);
            return true;
        } catch (ClassNotFoundException e) {
            return false;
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
