package dev.binderemu.aidl.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.binderemu.aidl.internal.generate.JavaGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The folder that receives generated Java. */
public record OutputFolder(Path root) {
    /**
     * Leaves alone a file that already has the right content, so that a build does not take it for changed.
     *
     * @return how many files were written
     */
    public int write(Compilation compilation) throws IOException {
        int written = 0;
        for (Map.Entry<String, String> source : compilation.sources().entrySet()) {
            Path file = root.resolve(source.getKey());
            byte[] content = source.getValue().getBytes(UTF_8);
            if (!Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
                Files.createDirectories(file.toAbsolutePath().getParent());
                Files.write(file, content);
                written++;
            }
        }
        return written;
    }

    /** Deletes what an earlier run generated and this one did not. Files from anywhere else stay. */
    public void removeAllBut(Compilation compilation) throws IOException {
        Set<Path> current =
                compilation.sources().keySet().stream().map(root::resolve).collect(Collectors.toSet());
        for (Path file : filesUnder(root, ".java")) {
            if (!current.contains(file) && isGenerated(file)) {
                Files.delete(file);
            }
        }
    }

    /** In a stable order. A folder that does not exist has none. */
    public static List<Path> filesUnder(Path folder, String extension) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(file -> file.toString().endsWith(extension) && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        }
    }

    private static boolean isGenerated(Path file) throws IOException {
        byte[] mark = JavaGenerator.MARK.getBytes(UTF_8);
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(mark.length), mark);
        }
    }
}
