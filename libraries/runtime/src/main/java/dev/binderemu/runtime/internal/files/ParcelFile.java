package dev.binderemu.runtime.internal.files;

import dev.binderemu.driverclient.internal.descriptor.JdkDescriptors;
import dev.binderemu.runtime.internal.parcel.ParcelAttachment;
import java.io.FileDescriptor;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;

/** A descriptor in a Parcel's table. */
public sealed interface ParcelFile extends ParcelAttachment {
    /** Stays the Parcel's. */
    FileDescriptor descriptor() throws IOException;

    /** One that is closed when the last Parcel that holds it is recycled. */
    final class Open implements ParcelFile {
        private final FileDescriptor descriptor;
        private final AtomicInteger holders = new AtomicInteger(1);

        public Open(FileDescriptor owned) {
            this.descriptor = owned;
        }

        @Override
        public FileDescriptor descriptor() {
            return descriptor;
        }

        @Override
        public void retain() {
            holders.incrementAndGet();
        }

        @Override
        public void release() {
            if (holders.decrementAndGet() == 0) {
                JdkDescriptors.close(descriptor);
            }
        }
    }

    /** One that was sent but could not be received. Whoever reads it learns why. */
    record Lost(String reason) implements ParcelFile {
        @Override
        public FileDescriptor descriptor() throws IOException {
            throw new IOException(reason);
        }

        @Override
        public void retain() {}

        @Override
        public void release() {}
    }
}
