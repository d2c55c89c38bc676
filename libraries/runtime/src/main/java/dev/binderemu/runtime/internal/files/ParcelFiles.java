package dev.binderemu.runtime.internal.files;

import android.os.BadParcelableException;
import dev.binderemu.driverclient.internal.descriptor.JdkDescriptors;
import dev.binderemu.runtime.internal.parcel.FlatObjects;
import dev.binderemu.runtime.internal.parcel.ParcelBuffer;
import java.io.FileDescriptor;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts descriptors into a Parcel and takes them out. Both make a copy, so that each side closes only its own. */
public final class ParcelFiles {
    private ParcelFiles() {}

    public static void write(ParcelBuffer buffer, FileDescriptor descriptor) {
        Objects.requireNonNull(descriptor, "FileDescriptor must not be null");
        DescriptorOwnership.noteUse(descriptor);
        try {
            FlatObjects.writeDescriptor(buffer, new ParcelFile.Open(JdkDescriptors.duplicate(descriptor)));
        } catch (IOException e) {
            throw new RuntimeException("A descriptor cannot be written to a Parcel: " + e.getMessage(), e);
        }
    }

    public static @Nullable FileDescriptor read(ParcelBuffer buffer) {
        try {
            return FlatObjects.readDescriptor(buffer) instanceof ParcelFile file
                    ? DescriptorOwnership.shield(JdkDescriptors.duplicate(file.descriptor()))
                    : null;
        } catch (IOException e) {
            throw new BadParcelableException("A descriptor could not be received: " + e.getMessage(), e);
        }
    }
}
