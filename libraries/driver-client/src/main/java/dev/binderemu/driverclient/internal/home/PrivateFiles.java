package dev.binderemu.driverclient.internal.home;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;

/** Files and folders that only their owner can use, from the moment that they exist. */
public final class PrivateFiles {
    private PrivateFiles() {}

    public static Path createDirectories(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            return folder;
        }
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            FileAttribute<?> ownerOnly =
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"));
            return Files.createDirectories(folder, ownerOnly);
        }
        return Files.createDirectories(folder);
    }

    /** Writes a new file beside {@code target}, to be moved there whole. Temporary files are born private. */
    static Path draft(Path target, String text) throws IOException {
        Path folder = createDirectories(target.resolveSibling(""));
        return Files.writeString(Files.createTempFile(folder, ".draft", null), text);
    }
}
