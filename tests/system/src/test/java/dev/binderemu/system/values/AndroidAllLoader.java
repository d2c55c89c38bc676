package dev.binderemu.system.values;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;

/** Puts Android 14's own jar behind our classes, and in front of them for the chosen top-level classes. */
final class AndroidAllLoader extends URLClassLoader {
    static final String JAR_PROPERTY = "binder.android14-jar";

    private final Set<String> inFront;

    /** @param inFront simple names. A class of the tests among them is loaded again, and links against Android's. */
    AndroidAllLoader(String jar, String... inFront) throws IOException {
        super(
                new URL[] {
                    Path.of(jar).toUri().toURL(),
                    AndroidAllLoader.class.getProtectionDomain().getCodeSource().getLocation()
                },
                AndroidAllLoader.class.getClassLoader());
        this.inFront = Set.of(inFront);
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!inFront.contains(name.substring(name.lastIndexOf('.') + 1).split("\\$")[0])) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded == null ? findClass(name) : loaded;
    }

    /** Calls the public static method of this name, in this loader's version of the class. */
    Object call(Class<?> type, String name, Object... arguments) throws ReflectiveOperationException {
        return Stream.of(loadClass(type.getName()).getMethods())
                .filter(method -> method.getName().equals(name))
                .findFirst()
                .orElseThrow()
                .invoke(null, arguments);
    }
}
