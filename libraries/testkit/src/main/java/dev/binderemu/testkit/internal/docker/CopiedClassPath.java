package dev.binderemu.testkit.internal.docker;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.testcontainers.containers.ContainerState;
import org.testcontainers.images.builder.Transferable;

/** The jars and class folders that have been copied into a container, each once. */
final class CopiedClassPath {
    private static final String FOLDER = "/opt/test-classes/";

    private final ContainerState container;
    private final Map<Path, String> places = new HashMap<>();

    CopiedClassPath(ContainerState container) {
        this.container = container;
    }

    /** The same class path, inside the container. */
    synchronized String of(List<Path> entries) {
        Map<Path, String> missing = new LinkedHashMap<>();
        for (Path entry : entries) {
            if (!places.containsKey(entry)) {
                String number = String.valueOf(places.size() + missing.size());
                missing.put(entry, FOLDER + number + (Files.isDirectory(entry) ? "" : ".jar"));
            }
        }
        if (!missing.isEmpty()) {
            container.copyFileToContainer(new Batch(missing), FOLDER);
            places.putAll(missing);
        }
        return entries.stream().map(places::get).collect(Collectors.joining(":"));
    }

    /** One archive, since a request for each jar would take seconds. Its files are readable whatever the umask. */
    private record Batch(Map<Path, String> places) implements Transferable {
        @Override
        public void transferTo(TarArchiveOutputStream tar, String destination) {
            try {
                for (Map.Entry<Path, String> place : places.entrySet()) {
                    addTree(tar, place.getKey(), place.getValue());
                }
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot copy the test's class path into the container", e);
            }
        }

        private static void addTree(TarArchiveOutputStream tar, Path tree, String place) throws IOException {
            try (Stream<Path> walk = Files.walk(tree, FileVisitOption.FOLLOW_LINKS)) {
                for (Path file : walk.filter(Files::isReadable).toList()) {
                    String inside = tree.relativize(file).toString().replace(File.separatorChar, '/');
                    add(tar, file, inside.isEmpty() ? place : place + "/" + inside);
                }
            }
        }

        private static void add(TarArchiveOutputStream tar, Path file, String name) throws IOException {
            if (Files.isDirectory(file)) {
                tar.putArchiveEntry(new TarArchiveEntry(name + "/"));
            } else {
                TarArchiveEntry entry = new TarArchiveEntry(name);
                entry.setSize(Files.size(file));
                tar.putArchiveEntry(entry);
                Files.copy(file, tar);
            }
            tar.closeArchiveEntry();
        }

        /** Only {@link Transferable}'s own way to write a single file asks for it. */
        @Override
        public long getSize() {
            return 0;
        }
    }
}
