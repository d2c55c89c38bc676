package dev.binderemu.runtime.internal.app;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

/** Finds an app's {@code main} on its class path, or says why not in an {@link IllegalArgumentException}. */
final class MainMethod {
    private MainMethod() {}

    /** Does not initialize the class, whose static code may already need the device. */
    static Method find(Specialization app) throws ReflectiveOperationException {
        AppClassPath.append(app.classPath());
        String name = app.mainClass().replace('/', '.');
        try {
            Method main = Class.forName(name, false, ClassLoader.getSystemClassLoader())
                    .getMethod("main", String[].class);
            if (!Modifier.isStatic(main.getModifiers())) {
                throw new NoSuchMethodException();
            }
            main.setAccessible(true);
            return main;
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException("Class " + name + " was not found on the class path '" + app.classPath()
                    + "'. Check the class's full name and --class-path.");
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(
                    "Class " + name + " has no 'public static void main(String[])'. Name the class that has.");
        } catch (UnsupportedClassVersionError e) {
            int feature = Runtime.version().feature();
            throw new IllegalArgumentException("Class " + name + " needs a newer Java than the device's " + feature
                    + ". Compile it with --release " + feature + ", or start the device on a newer Java.");
        } catch (LinkageError e) {
            throw new IllegalArgumentException("Class " + name + " cannot be loaded ("
                    + e.toString().lines().findFirst().orElseThrow() + "). Check --class-path.");
        }
    }
}
