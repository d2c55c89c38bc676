package dev.binderemu.driverclient.internal.home;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Counts for any number of processes, in the name of a folder's one file. Only one of them can rename that file, and
 * the others look again. There is no lock, so a process that is stopped at any point holds up no other.
 */
record FileCounter(Path folder) {
    /** A listing can miss a file that is being renamed, but not this often. */
    private static final int MAX_MISSES = 1000;

    long next() throws IOException {
        for (int misses = 0; misses < MAX_MISSES; ) {
            Long value = read();
            if (value == null) {
                start();
                misses++;
            } else if (claim(value)) {
                return value;
            }
        }
        throw new IOException(folder + " holds no counter");
    }

    private @Nullable Long read() throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                String name = String.valueOf(file.getFileName());
                if (name.matches("0|[1-9][0-9]{0,17}")) {
                    return Long.valueOf(name);
                }
            }
            return null;
        } catch (NoSuchFileException e) {
            return null;
        }
    }

    private boolean claim(long value) throws IOException {
        try {
            Files.move(folder.resolve(Long.toString(value)), folder.resolve(Long.toString(value + 1)), ATOMIC_MOVE);
            return true;
        } catch (NoSuchFileException claimedByAnother) {
            return false;
        }
    }

    /** The folder appears with its file in it, and cannot take the place of one that has a file. */
    private void start() throws IOException {
        Path draft = Files.createTempDirectory(PrivateFiles.createDirectories(folder.resolveSibling("")), ".draft");
        Path zero = Files.createFile(draft.resolve("0"));
        try {
            Files.move(draft, folder, ATOMIC_MOVE);
        } catch (IOException startedByAnother) {
            Files.delete(zero);
            Files.delete(draft);
        }
    }
}
