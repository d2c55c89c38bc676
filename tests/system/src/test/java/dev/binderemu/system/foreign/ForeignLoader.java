package dev.binderemu.system.foreign;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.function.Predicate;

/** Takes the chosen top-level classes, with those nested in them, from a jar. Every other class is the emulator's. */
final class ForeignLoader extends URLClassLoader {
    private final Predicate<String> chosen;

    ForeignLoader(Path jar, Predicate<String> chosen) throws IOException {
        super(new URL[] {jar.toUri().toURL()}, ForeignLoader.class.getClassLoader());
        this.chosen = chosen;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!chosen.test(name.split("\\$")[0])) {
            return getParent().loadClass(name);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded == null ? findClass(name) : loaded;
    }
}
