package dev.binderemu.testkit.internal;

import java.io.File;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a test's classes come from: the JVM's own paths, and those of loaders that a launcher put on top. */
public final class TestClassPath {
    private final Set<Path> entries = new LinkedHashSet<>();

    private TestClassPath() {}

    public static List<Path> of(Class<?> member) {
        return of(member.getClassLoader());
    }

    public static List<Path> of(@Nullable ClassLoader loader) {
        TestClassPath path = new TestClassPath();
        path.addProperty("java.class.path");
        path.addProperty("jdk.module.path");
        path.addLoader(loader);
        return path.entries.stream().filter(Files::exists).toList();
    }

    private void addProperty(String name) {
        for (String entry : System.getProperty(name, "").split(File.pathSeparator)) {
            if (!entry.isEmpty()) {
                entries.add(Path.of(entry).toAbsolutePath());
            }
        }
    }

    private void addLoader(@Nullable ClassLoader loader) {
        if (loader != null) {
            addLoader(loader.getParent());
        }
        if (loader instanceof URLClassLoader listed) {
            for (URL url : listed.getURLs()) {
                if (url.getProtocol().equals("file")) {
                    entries.add(fileOf(url));
                }
            }
        }
    }

    private static Path fileOf(URL url) {
        try {
            return Path.of(url.toURI());
        } catch (URISyntaxException unescaped) {
            return Path.of(url.getPath());
        }
    }
}
