package dev.binderemu.runtime.internal.parcel;

import android.os.Parcel;
import android.os.SharedMemory;
import android.system.ErrnoException;
import android.system.OsConstants;
import dev.binderemu.driverclient.internal.descriptor.JdkDescriptors;
import dev.binderemu.runtime.internal.files.DescriptorAccess;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel.MapMode;
import org.jspecify.annotations.Nullable;

/** Bytes that travel in shared memory when they are many, and so take no room in the receiver's buffer. */
public final class Blobs {
    private static final int MAX_IN_PLACE = 16 * 1024;
    private static final int IN_PLACE = 0;
    private static final int IMMUTABLE_MEMORY = 1;

    private Blobs() {}

    public static void write(Parcel parcel, byte @Nullable [] blob, int offset, int length) {
        if (blob == null) {
            parcel.writeInt(-1);
            return;
        }
        PrimitiveArrays.requireSlice(blob, offset, length);
        parcel.writeInt(length);
        if (length <= MAX_IN_PLACE) {
            parcel.writeInt(IN_PLACE);
            PrimitiveArrays.writePacked(ParcelAccess.buffer(parcel), blob, offset, length);
            return;
        }
        try (SharedMemory memory = SharedMemory.create("Parcel Blob", length)) {
            new FileOutputStream(memory.getFileDescriptor()).write(blob, offset, length);
            memory.setProtect(OsConstants.PROT_READ);
            parcel.writeInt(IMMUTABLE_MEMORY);
            memory.writeToParcel(parcel, 0);
        } catch (ErrnoException e) {
            throw new RuntimeException(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Null also if there are fewer bytes than the blob claims. */
    public static byte @Nullable [] read(Parcel parcel) {
        int length = parcel.readInt();
        if (length < 0) {
            return null;
        }
        if (parcel.readInt() == IN_PLACE) {
            return PrimitiveArrays.readPacked(ParcelAccess.buffer(parcel), length);
        }
        FileDescriptor memory = parcel.readRawFileDescriptor();
        if (memory == null) {
            return null;
        }
        try {
            if (length > DescriptorAccess.sizeOf(memory)) {
                return null;
            }
            byte[] blob = new byte[length];
            DescriptorAccess.map(memory, MapMode.READ_ONLY, 0, length).get(blob);
            return blob;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            JdkDescriptors.close(memory);
        }
    }
}
