package dev.binderemu.robolectric.internal.runner;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.robolectric.RobolectricTestRunner;

/**
 * Finds the parts of androidx.test that Robolectric needs. They are AARs, which Maven downloads beside Robolectric and then
 * does not put on a class path.
 */
final class AndroidxArchives {
    private static final String MONITOR = "androidx/test/platform/app/InstrumentationRegistry.class";
    private static final Pattern DEPENDENCY = Pattern.compile(
            "<groupId>(androidx\\.[\\w.]+)</groupId>\\s*<artifactId>([\\w-]+)</artifactId>\\s*<version>([\\w.-]+)</version>");

    /** From Robolectric's jar up to the repository: its version, its name, and the two parts of its group. */
    private static final String TO_REPOSITORY = "../../../../..";

    private AndroidxArchives() {}

    /** The jars inside those archives, unless the class path has their classes. */
    static URL[] missingFrom(ClassLoader loader) {
        if (loader.getResource(MONITOR) != null) {
            return new URL[0];
        }
        try {
            List<URL> jars = new ArrayList<>();
            for (Path archive : archives(loader)) {
                jars.add(unpack(archive).toUri().toURL());
            }
            if (jars.isEmpty()) {
                throw new IllegalStateException(
                        "Robolectric needs androidx.test:monitor, which is neither on the class path nor in Maven's local"
                                + " repository. It is an AAR. Add the goal unpack-aars of dev.binderemu:aidl-maven-plugin, or put its classes.jar on the class path.");
            }
            return jars.toArray(URL[]::new);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot unpack androidx.test: " + e.getMessage(), e);
        }
    }

    private static Set<Path> archives(ClassLoader loader) throws IOException {
        Set<Path> archives = new LinkedHashSet<>();
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".aar"))
                .map(Path::of)
                .forEach(archives::add);
        Path jar = Path.of(URI.create(DeviceLoader.rootOf(loader, RobolectricTestRunner.class.getName())
                .toString()));
        Path pom = jar.resolveSibling(jar.getFileName().toString().replace(".jar", ".pom"));
        Matcher dependency = DEPENDENCY.matcher(Files.exists(pom) ? Files.readString(pom) : "");
        while (dependency.find()) {
            String name = dependency.group(2);
            String version = dependency.group(3);
            archives.add(jar.resolve(TO_REPOSITORY)
                    .normalize()
                    .resolve(Path.of(
                            dependency.group(1).replace('.', '/'), name, version, name + "-" + version + ".aar")));
        }
        archives.removeIf(Files::notExists);
        return archives;
    }

    private static Path unpack(Path archive) throws IOException {
        Path jar = Files.createTempFile("binder-" + archive.getFileName(), ".jar");
        jar.toFile().deleteOnExit();
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            ZipEntry classes = zip.getEntry("classes.jar");
            if (classes != null) {
                Files.copy(zip.getInputStream(classes), jar, StandardCopyOption.REPLACE_EXISTING);
            }
        }
        return jar;
    }
}
