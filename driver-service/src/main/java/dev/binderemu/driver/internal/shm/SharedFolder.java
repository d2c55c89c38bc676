package dev.binderemu.driver.internal.shm;

import dev.binderemu.driver.internal.host.SharedBuffers;
import dev.binderemu.driverclient.internal.transport.QuietCloser;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One driver's private folder, for its socket and for files until their clients have mapped them. The driver holds a
 * lock in it, so the next driver can tell a crashed one's folder and remove it.
 */
public final class SharedFolder implements SharedBuffers, AutoCloseable {
    private static final Logger log = LoggerFactory.getLogger(SharedFolder.class);
    private static final String PREFIX = "binder-emulator-";
    private static final String LOCK = "lock";
    /** Touching a page of a sparse file on a full file system is a fault, so new clients get TCP well before that. */
    private static final long MIN_FREE_BYTES = 24 << 20;
    /** Testing a lock that this JVM holds would release it, so each place is swept once, before it is used. */
    private static final Set<Path> SWEPT = new HashSet<>();

    private final Path path;
    private final FileChannel lock;
    final DamageCheck damageCheck = new DamageCheck();

    private SharedFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** {@code /dev/shm} where there is one, since its pages are never written to a disk. */
    public static Path defaultParent() {
        Path memory = Path.of("/dev/shm");
        return Files.isWritable(memory) ? memory : Path.of(System.getProperty("java.io.tmpdir"));
    }

    public static SharedFolder create(Path parent) throws IOException {
        synchronized (SWEPT) {
            if (SWEPT.add(parent.toRealPath())) {
                sweep(parent);
            }
        }
        Path path = Files.createTempDirectory(parent.toAbsolutePath(), PREFIX);
        Path draft = path.resolve("draft");
        FileChannel lock = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        lock.lock();
        Files.move(draft, path.resolve(LOCK));
        return new SharedFolder(path, lock);
    }

    private static void sweep(Path parent) throws IOException {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(parent, PREFIX + "*")) {
            for (Path folder : folders) {
                if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS) && isAbandoned(folder)) {
                    delete(folder);
                }
            }
        }
    }

    private static boolean isAbandoned(Path folder) {
        try (FileChannel theirs = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
            return theirs.tryLock() != null;
        } catch (IOException | OverlappingFileLockException e) {
            return false;
        }
    }

    private static void delete(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                Files.deleteIfExists(file);
            }
            Files.deleteIfExists(folder);
        } catch (IOException e) {
            log.debug("Cannot remove {}", folder, e);
        }
    }

    @Override
    public Path socket() {
        return path.resolve("socket");
    }

    /** Where clients leave descriptors and collect them. */
    public Path depotSocket() {
        return path.resolve("depot");
    }

    @Override
    public @Nullable Shared allocate(int size) {
        try {
            MappedFile file = map("buffer-", size);
            return new Shared(file, file.path());
        } catch (IOException e) {
            log.warn("A process gets TCP, since no memory can be shared with it: {}", e.toString());
            return null;
        }
    }

    MappedFile map(String kind, int size) throws IOException {
        if (path.toFile().getUsableSpace() < MIN_FREE_BYTES) {
            throw new IOException(path + " is gone or has less than " + (MIN_FREE_BYTES >> 20) + " MiB free");
        }
        return MappedFile.create(path, kind, size, damageCheck);
    }

    @Override
    public void close() {
        delete(path);
        QuietCloser.close(lock);
    }
}
