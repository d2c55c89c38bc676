package dev.binderemu.cli.internal.device;

import dev.binderemu.cli.internal.CommandFailure;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.PrivateFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;

/**
 * The file by which a JVM says that it is a folder's device. The host releases the lock however that JVM ends, so
 * unlike a pid or a port it cannot outlast a crash.
 */
public final class DeviceLock implements AutoCloseable {
    private static final String READY = " ready";
    /** Whoever looks for the holder takes the lock for an instant. */
    private static final Duration PATIENCE = Duration.ofMillis(500);

    private final FileChannel file;

    /** The JVM that last took the lock. */
    public record Holder(long pid, boolean ready, boolean alive) {}

    private DeviceLock(FileChannel file) {
        this.file = file;
    }

    public static DeviceLock acquire(DeviceHome home) throws IOException {
        PrivateFiles.createDirectories(home.path());
        FileChannel file = FileChannel.open(pathIn(home), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!Polling.until(PATIENCE, () -> file.tryLock() != null)) {
            file.close();
            throw alreadyRunning(home);
        }
        DeviceLock lock = new DeviceLock(file.truncate(0));
        lock.append(String.valueOf(ProcessHandle.current().pid()));
        return lock;
    }

    public static CommandFailure alreadyRunning(DeviceHome home) {
        return new CommandFailure("A device is already running in " + home.path()
                + ". Stop it with 'binder down', or set BINDER_HOME to another folder.");
    }

    /** Never for the holder's own JVM, where closing the file would release the lock. */
    public static Optional<Holder> holder(DeviceHome home) throws IOException {
        if (!Files.isReadable(pathIn(home))) {
            return Optional.empty();
        }
        try (FileChannel file = FileChannel.open(pathIn(home))) {
            boolean alive = file.tryLock(0, Long.MAX_VALUE, true) == null;
            String text = Files.readString(pathIn(home), StandardCharsets.ISO_8859_1);
            String pid = text.replace(READY, "");
            return pid.matches("\\d{1,18}")
                    ? Optional.of(new Holder(Long.parseLong(pid), text.endsWith(READY), alive))
                    : Optional.empty();
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }

    public static Optional<Holder> liveHolder(DeviceHome home) throws IOException {
        return holder(home).filter(Holder::alive);
    }

    public void markReady() throws IOException {
        append(READY);
    }

    private void append(String text) throws IOException {
        file.write(ByteBuffer.wrap(text.getBytes(StandardCharsets.US_ASCII)));
    }

    private static Path pathIn(DeviceHome home) {
        return home.path().resolve("device.lock");
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
