package dev.binderemu.driverclient.internal.transport;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.MappedByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileChannel.MapMode;
import java.nio.file.Files;
import java.nio.file.Path;

/** The files that a driver and one client both map. */
public final class SharedFiles {
    private SharedFiles() {}

    /** The client's part: maps the file and removes its name, so that no crash can leave it behind. */
    public static MappedByteBuffer claim(Path file, MapMode mode) throws IOException {
        MappedByteBuffer mapped = map(file, mode, Files.size(file));
        Files.delete(file);
        return mapped;
    }

    /** As {@link #claim}, for a writable mapping that is to be ended. */
    static FileMapping claimUnmappable(Path file) throws IOException {
        FileMapping mapped = mapUnmappable(file, Files.size(file));
        Files.delete(file);
        return mapped;
    }

    /** Maps a file, and makes it this long first if it is writable and shorter. An interrupt does not stop it. */
    public static MappedByteBuffer map(Path file, MapMode mode, long size) throws IOException {
        return withChannel(file, mode, channel -> channel.map(mode, 0, size));
    }

    /** As {@link #map}, for a writable mapping that is to be ended. */
    public static FileMapping mapUnmappable(Path file, long size) throws IOException {
        return withChannel(file, MapMode.READ_WRITE, channel -> FileMapping.of(channel, MapMode.READ_WRITE, size));
    }

    private interface Mapper<T> {
        T map(FileChannel channel) throws IOException;
    }

    private static <T> T withChannel(Path file, MapMode mode, Mapper<T> mapper) throws IOException {
        boolean interrupted = false;
        try {
            while (true) {
                interrupted |= Thread.interrupted();
                try (RandomAccessFile open =
                        new RandomAccessFile(file.toFile(), mode == MapMode.READ_ONLY ? "r" : "rw")) {
                    return mapper.map(open.getChannel());
                } catch (ClosedByInterruptException e) {
                    interrupted = true;
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
