package dev.binderemu.aidl.internal;

import dev.binderemu.aidl.internal.source.Diagnostic;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The signatures of the interfaces in a user's {@code .aidl} files.
 *
 * @param texts one for each interface
 * @param problems what could not be resolved, and is therefore shown raw
 */
public record InterfaceDescriptions(List<String> texts, List<Diagnostic> problems) {
    /**
     * @param places files, and folders that stand for all the {@code .aidl} files in them
     * @throws IllegalArgumentException if one cannot be read or parsed, or if they declare no interface
     */
    public static InterfaceDescriptions of(List<Path> places) {
        List<Path> files =
                places.stream().flatMap(place -> filesAt(place).stream()).toList();
        InterfaceDescriptions found = AidlCompiler.describe(
                files, places.stream().filter(Files::isDirectory).toList());
        if (found.texts.isEmpty()) {
            throw new IllegalArgumentException("There is no AIDL interface in " + places + ".");
        }
        return found;
    }

    /** Frozen versions are passed over, since each would declare the same types again. */
    private static List<Path> filesAt(Path place) {
        if (!Files.isDirectory(place)) {
            return List.of(place);
        }
        try (Stream<Path> all = Files.walk(place, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(file -> file.toString().endsWith(".aidl") && Files.isRegularFile(file))
                    .filter(file -> !place.relativize(file).toString().contains("aidl_api"))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new IllegalArgumentException("Cannot read the folder " + place + ": " + e.getMessage(), e);
        }
    }
}
