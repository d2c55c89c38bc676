package android.os;

import static android.system.OsConstants.PROT_EXEC;
import static android.system.OsConstants.PROT_READ;
import static android.system.OsConstants.PROT_WRITE;

import android.system.ErrnoException;
import android.system.OsConstants;
import dev.binderemu.driverclient.internal.descriptor.JdkDescriptors;
import dev.binderemu.driverclient.internal.descriptor.Posix;
import dev.binderemu.runtime.internal.files.DescriptorAccess;
import dev.binderemu.runtime.internal.files.DescriptorOwnership;
import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel.MapMode;
import java.util.Objects;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Memory that several processes map. It lasts as long as any of them has a descriptor or a mapping. */
public final class SharedMemory implements Parcelable, Closeable {
    public static final @NonNull Creator<SharedMemory> CREATOR = new Creator<>() {
        @Override
        public SharedMemory createFromParcel(Parcel source) {
            FileDescriptor descriptor = source.readRawFileDescriptor();
            if (descriptor == null) {
                throw new IllegalArgumentException("Unable to create SharedMemory from a null FileDescriptor");
            }
            return new SharedMemory(descriptor);
        }

        @Override
        public SharedMemory[] newArray(int size) {
            return new SharedMemory[size];
        }
    };

    private static final int PAGE_BYTES = 4096;

    private final FileDescriptor descriptor;
    private final int size;

    private SharedMemory(FileDescriptor owned) {
        long found = DescriptorAccess.sizeOf(owned);
        if (found <= 0 || found > Integer.MAX_VALUE) {
            JdkDescriptors.close(owned);
            throw new IllegalArgumentException("FileDescriptor is not a valid ashmem fd");
        }
        this.descriptor = DescriptorOwnership.shield(owned);
        this.size = (int) found;
    }

    public static @NonNull SharedMemory create(@Nullable String name, int size) throws ErrnoException {
        if (size <= 0) {
            throw new IllegalArgumentException("Size must be greater than zero");
        }
        try {
            int number = Posix.load().createMemory(Objects.requireNonNullElse(name, ""), size);
            return new SharedMemory(JdkDescriptors.adopt(number));
        } catch (IOException e) {
            throw DescriptorAccess.toErrno(e, "SharedMemory_create", OsConstants.ENOSYS);
        }
    }

    /** Takes the descriptor over from {@code fd}. */
    public static @NonNull SharedMemory fromFileDescriptor(@NonNull ParcelFileDescriptor fd) {
        try {
            return new SharedMemory(JdkDescriptors.adopt(fd.detachFd()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Takes away the right to write from later mappings, in every process. Returns false for an attempt to add it. */
    public boolean setProtect(int protection) {
        requireOpen();
        requireValid(protection);
        try {
            Posix posix = Posix.load();
            return (protection & PROT_WRITE) == 0 ? posix.sealWrites(getFd()) : !posix.areWritesSealed(getFd());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public int getSize() {
        requireOpen();
        return size;
    }

    public FileDescriptor getFileDescriptor() {
        return descriptor;
    }

    public int getFd() {
        return DescriptorAccess.numberOf(descriptor);
    }

    public ParcelFileDescriptor getFdDup() throws IOException {
        return ParcelFileDescriptor.dup(descriptor);
    }

    public @NonNull ByteBuffer mapReadWrite() throws ErrnoException {
        return map(PROT_READ | PROT_WRITE, 0, size);
    }

    public @NonNull ByteBuffer mapReadOnly() throws ErrnoException {
        return map(PROT_READ, 0, size);
    }

    public @NonNull ByteBuffer map(int protection, int offset, int length) throws ErrnoException {
        requireOpen();
        requireValid(protection);
        if (offset < 0 || length <= 0 || length > size - offset) {
            throw new IllegalArgumentException(
                    length + " bytes at offset " + offset + " are not inside a memory of " + size + " bytes");
        }
        if (offset % PAGE_BYTES != 0) {
            throw new ErrnoException("mmap", OsConstants.EINVAL);
        }
        boolean writable = (protection & PROT_WRITE) != 0;
        try {
            return DescriptorAccess.map(descriptor, writable ? MapMode.READ_WRITE : MapMode.READ_ONLY, offset, length);
        } catch (IOException e) {
            // The JDK keeps the errno to itself. Short of memory, what fails is a write that is not allowed.
            boolean refused = writable && !(e.getCause() instanceof OutOfMemoryError);
            throw DescriptorAccess.toErrno(e, "mmap", refused ? OsConstants.EPERM : OsConstants.ENOMEM);
        }
    }

    /** Empties the buffer. Its pages go when it is collected, since touching pages that are gone would end the JVM. */
    public static void unmap(@NonNull ByteBuffer buffer) {
        if (!(buffer instanceof MappedByteBuffer)) {
            throw new IllegalArgumentException("ByteBuffer wasn't created by #map(int, int, int); can't unmap");
        }
        buffer.limit(0);
    }

    /** Mappings stay good. */
    @Override
    public void close() {
        JdkDescriptors.close(descriptor);
    }

    @Override
    public int describeContents() {
        return CONTENTS_FILE_DESCRIPTOR;
    }

    @Override
    public void writeToParcel(@NonNull Parcel dest, int flags) {
        requireOpen();
        dest.writeFileDescriptor(descriptor);
    }

    private void requireOpen() {
        if (!descriptor.valid()) {
            throw new IllegalStateException("SharedMemory is closed");
        }
    }

    private static void requireValid(int protection) {
        if ((protection & ~(PROT_READ | PROT_WRITE | PROT_EXEC)) != 0) {
            throw new IllegalArgumentException("Invalid prot value");
        }
    }
}
