package android.content.res;

import android.os.Bundle;
import android.os.Parcel;
import android.os.ParcelFileDescriptor;
import android.os.Parcelable;
import dev.binderemu.framework.internal.os.Creators;
import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import org.jspecify.annotations.NonNull;

/** A descriptor, and the part of its file that holds the content. */
public class AssetFileDescriptor implements Parcelable, Closeable {
    public static final long UNKNOWN_LENGTH = -1;
    public static final Parcelable.@NonNull Creator<AssetFileDescriptor> CREATOR =
            Creators.of(AssetFileDescriptor::read, AssetFileDescriptor[]::new);

    private final ParcelFileDescriptor descriptor;
    private final long startOffset;
    private final long length;
    private final Bundle extras;

    public AssetFileDescriptor(ParcelFileDescriptor fd, long startOffset, long length) {
        this(fd, startOffset, length, null);
    }

    public AssetFileDescriptor(ParcelFileDescriptor fd, long startOffset, long length, Bundle extras) {
        if (fd == null) {
            throw new IllegalArgumentException("fd must not be null");
        }
        if (length < 0 && startOffset != 0) {
            throw new IllegalArgumentException("startOffset must be 0 when using UNKNOWN_LENGTH");
        }
        this.descriptor = fd;
        this.startOffset = startOffset;
        this.length = length;
        this.extras = extras;
    }

    public ParcelFileDescriptor getParcelFileDescriptor() {
        return descriptor;
    }

    public FileDescriptor getFileDescriptor() {
        return descriptor.getFileDescriptor();
    }

    public long getStartOffset() {
        return startOffset;
    }

    public long getDeclaredLength() {
        return length;
    }

    public long getLength() {
        return length < 0 ? Math.max(descriptor.getStatSize(), UNKNOWN_LENGTH) : length;
    }

    public Bundle getExtras() {
        return extras;
    }

    public FileInputStream createInputStream() throws IOException {
        return length < 0 ? new ParcelFileDescriptor.AutoCloseInputStream(descriptor) : new AutoCloseInputStream(this);
    }

    public FileOutputStream createOutputStream() throws IOException {
        return length < 0
                ? new ParcelFileDescriptor.AutoCloseOutputStream(descriptor)
                : new AutoCloseOutputStream(this);
    }

    @Override
    public void close() throws IOException {
        descriptor.close();
    }

    @Override
    public String toString() {
        return "{AssetFileDescriptor: " + descriptor + " start=" + startOffset + " len=" + length + "}";
    }

    @Override
    public int describeContents() {
        return descriptor.describeContents();
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
        descriptor.writeToParcel(out, flags);
        out.writeLong(startOffset);
        out.writeLong(length);
        out.writeTypedObject(extras, 0);
    }

    private static AssetFileDescriptor read(Parcel in) {
        return new AssetFileDescriptor(
                ParcelFileDescriptor.CREATOR.createFromParcel(in),
                in.readLong(),
                in.readLong(),
                in.readTypedObject(Bundle.CREATOR));
    }

    private long byteLimit() {
        long known = getLength();
        return known < 0 ? Long.MAX_VALUE : known;
    }

    /** Reads the content, and ends where the content does. */
    public static class AutoCloseInputStream extends ParcelFileDescriptor.AutoCloseInputStream {
        private final boolean bounded;
        private final boolean seekable;
        private long left;

        public AutoCloseInputStream(AssetFileDescriptor fd) throws IOException {
            super(fd.descriptor);
            if (!fd.getFileDescriptor().valid()) {
                throw new IOException("The descriptor is closed");
            }
            bounded = fd.getLength() >= 0;
            seekable = fd.descriptor.getStatSize() >= 0;
            advance(fd.startOffset);
            left = fd.byteLimit();
        }

        @Override
        public int available() throws IOException {
            return bounded ? (int) Math.min(left, Integer.MAX_VALUE) : super.available();
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer) throws IOException {
            return read(buffer, 0, buffer.length);
        }

        @Override
        public int read(byte[] buffer, int offset, int count) throws IOException {
            int read = left == 0 ? -1 : super.read(buffer, offset, (int) Math.min(count, left));
            left -= Math.max(read, 0);
            return read;
        }

        @Override
        public long skip(long count) throws IOException {
            if (left == 0) {
                return -1;
            }
            long skipped = advance(Math.min(count, left));
            left -= skipped;
            return skipped;
        }

        /** The JDK skips by seeking, which a pipe cannot. */
        private long advance(long count) throws IOException {
            if (seekable) {
                return super.skip(count);
            }
            byte[] discarded = new byte[8192];
            long done = 0;
            for (int read = 0; read >= 0 && done < count; done += Math.max(read, 0)) {
                read = super.read(discarded, 0, (int) Math.min(discarded.length, count - done));
            }
            return done;
        }

        @Override
        public void mark(int readlimit) {}

        @Override
        public boolean markSupported() {
            return false;
        }

        @Override
        public synchronized void reset() throws IOException {
            if (!bounded) {
                super.reset();
            }
        }
    }

    /** Writes the content, and drops what does not fit. */
    public static class AutoCloseOutputStream extends ParcelFileDescriptor.AutoCloseOutputStream {
        private long left;

        public AutoCloseOutputStream(AssetFileDescriptor fd) throws IOException {
            super(fd.descriptor);
            getChannel().position(fd.startOffset);
            left = fd.byteLimit();
        }

        @Override
        public void write(int oneByte) throws IOException {
            write(new byte[] {(byte) oneByte});
        }

        @Override
        public void write(byte[] buffer) throws IOException {
            write(buffer, 0, buffer.length);
        }

        @Override
        public void write(byte[] buffer, int offset, int count) throws IOException {
            int fitting = (int) Math.min(count, left);
            super.write(buffer, offset, fitting);
            left -= fitting;
        }
    }
}
