package dev.binderemu.driver.internal.shm;

import dev.binderemu.driver.internal.core.port.CallerMemory;
import dev.binderemu.driver.internal.core.port.Mapping;
import dev.binderemu.driver.internal.host.ReceiveBuffer;
import dev.binderemu.driverclient.internal.transport.FileMapping;
import dev.binderemu.driverclient.internal.transport.SharedFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A sparse file that only its owner can open, mapped. Its client removes the name as soon as it has mapped it too. */
final class MappedFile implements ReceiveBuffer {
    private static final Logger log = LoggerFactory.getLogger(MappedFile.class);
    private static final ByteBuffer ZEROS = ByteBuffer.allocate(4096);

    private final Path path;
    private final DamageCheck damageCheck;
    private final FileMapping mapping;
    private ByteBuffer bytes;

    /** The furthest byte that the driver has used, so one that must still be there. */
    private int furthest;

    private MappedFile(Path path, FileMapping mapping, DamageCheck damageCheck) {
        this.damageCheck = damageCheck;
        this.path = path;
        this.mapping = mapping;
        this.bytes = mapping.bytes();
    }

    static MappedFile create(Path folder, String kind, int size, DamageCheck damageCheck) throws IOException {
        Path path = Files.createTempFile(folder, kind, "");
        try {
            return new MappedFile(path, SharedFiles.mapUnmappable(path, size), damageCheck);
        } catch (IOException e) {
            Files.deleteIfExists(path);
            throw e;
        }
    }

    Path path() {
        return path;
    }

    ByteBuffer bytes() {
        return bytes;
    }

    @Override
    public void write(int offset, ByteBuffer source, int index, int length) {
        tryCopy(Mapping::writeUnguarded, this, offset, source, index, length);
    }

    @Override
    public void writeUnguarded(int offset, ByteBuffer source, int index, int length) {
        used(offset + length - 1);
        bytes.put(offset, source, index, length);
    }

    /** Takes all that it needs as arguments, so that no copy allocates a lambda. */
    private interface CopyInto<T> {
        void run(T target, int offset, ByteBuffer source, int index, int length);
    }

    /** False after a bus error, which may also be that of an earlier access by this thread. */
    private <T> boolean tryCopy(CopyInto<T> copy, T target, int offset, ByteBuffer source, int index, int length) {
        try {
            copy.run(target, offset, source, index, length);
            BusErrors.surface();
            return true;
        } catch (InternalError e) {
            damageCheck.request();
            return false;
        }
    }

    @Override
    public void zero(int offset, int length) {
        for (int done = 0; done < length; done += ZEROS.capacity()) {
            write(offset + done, ZEROS, 0, Math.min(ZEROS.capacity(), length - done));
        }
    }

    @Override
    public void read(int offset, ByteBuffer target) {
        tryRead(offset, target, target.capacity());
    }

    /** Fills the start of {@code target}. It tries twice, since the first error may be another file's. */
    boolean tryRead(int offset, ByteBuffer target, int length) {
        used(offset + length - 1);
        for (int attempt = 0; attempt < 2; attempt++) {
            if (tryCopy(ByteBuffer::put, target, 0, bytes, offset, length)) {
                return true;
            }
        }
        return false;
    }

    /** The client's memory from {@code start} on. */
    CallerMemory region(int start) {
        return new CallerMemory() {
            @Override
            public ByteBuffer read(int index, int length) {
                ByteBuffer copy = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
                if (!tryRead(start + index, copy, length)) {
                    throw new Fault();
                }
                return copy;
            }

            @Override
            public void copy(int index, int length, Mapping target, int offset) {
                used(start + index + length - 1);
                if (!tryCopy(Mapping::writeUnguarded, target, offset, bytes, start + index, length)) {
                    throw new Fault();
                }
            }
        };
    }

    void used(int offset) {
        furthest = Math.max(furthest, offset);
    }

    @Override
    public boolean isIntact() {
        return BusErrors.isBacked(bytes, furthest);
    }

    /** Unmaps now, where a quiet driver might not collect garbage for hours. No view of the bytes may be used again. */
    @Override
    public void free() {
        bytes = ByteBuffer.allocate(0);
        mapping.unmap();
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            log.debug("{} could not be removed", path, e);
        }
    }
}
