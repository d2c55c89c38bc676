package dev.binderemu.cli.internal.apps;

import dev.binderemu.cli.internal.CommandFailure;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.PrivateFiles;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.springframework.util.DigestUtils;

/** Turns a user's class path into one that the zygote can give a JVM at any later time, in any directory. */
public record InstallClassPath(DeviceHome home) {
    /** Where the jars of AARs are kept while the device runs. */
    public Path unpacked() {
        return home.path().resolve("aar");
    }

    public String resolve(String classPath) throws IOException {
        List<Path> entries = new ArrayList<>();
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            // A class path that a script has put together often has a separator to spare.
            for (Path file : entry.isEmpty() ? List.<Path>of() : expand(entry)) {
                entries.addAll(hasSuffix(file, ".aar") ? unpack(file) : List.of(file));
            }
        }
        if (entries.isEmpty()) {
            throw new CommandFailure("The class path '" + classPath + "' has no jar and no folder of classes.");
        }
        return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    private static List<Path> expand(String entry) throws IOException {
        boolean wildcard = entry.equals("*") || entry.endsWith(File.separator + "*");
        Path path = Path.of(wildcard ? entry.substring(0, entry.length() - 1) : entry)
                .toAbsolutePath();
        if (wildcard ? !Files.isDirectory(path) : !Files.exists(path)) {
            throw new CommandFailure("The class path names " + path + ", which does not exist.");
        }
        if (!wildcard) {
            return List.of(path);
        }
        try (Stream<Path> files = Files.list(path)) {
            return files.filter(file -> hasSuffix(file, ".jar") || hasSuffix(file, ".aar"))
                    .sorted()
                    .toList();
        }
    }

    private static boolean hasSuffix(Path file, String suffix) {
        return Files.isRegularFile(file)
                && file.toString().toLowerCase(Locale.ROOT).endsWith(suffix);
    }

    private List<Path> unpack(Path aar) throws IOException {
        try (ZipFile archive = new ZipFile(aar.toFile())) {
            List<Path> jars = new ArrayList<>();
            for (ZipEntry entry : Collections.list(archive.entries())) {
                if (entry.getName().matches("classes\\.jar|libs/[^/]+\\.jar")) {
                    try (InputStream bytes = archive.getInputStream(entry)) {
                        jars.add(keep(bytes));
                    }
                }
            }
            return jars;
        } catch (ZipException e) {
            throw new CommandFailure(aar + " is not an AAR: " + e.getMessage() + ".", e);
        }
    }

    /** A jar is named by its content, so an install never changes one that a running app reads. */
    private Path keep(InputStream jar) throws IOException {
        Path draft = Files.createTempFile(PrivateFiles.createDirectories(unpacked()), ".draft", null);
        Files.copy(jar, draft, StandardCopyOption.REPLACE_EXISTING);
        String name;
        try (InputStream bytes = Files.newInputStream(draft)) {
            name = DigestUtils.md5DigestAsHex(bytes) + ".jar";
        }
        return Files.move(draft, draft.resolveSibling(name), StandardCopyOption.ATOMIC_MOVE);
    }
}
