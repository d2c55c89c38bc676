package dev.binderemu.runtime.internal.files;

import android.system.ErrnoException;
import dev.binderemu.driverclient.internal.descriptor.JdkDescriptors;
import dev.binderemu.driverclient.internal.descriptor.SystemCallException;
import java.io.FileDescriptor;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.MappedByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel.MapMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Looks at the file behind a descriptor, without moving its position or risking that an interrupt closes it. */
public final class DescriptorAccess {
    private DescriptorAccess() {}

    public static int numberOf(FileDescriptor descriptor) {
        try {
            return JdkDescriptors.numberOf(descriptor);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** -1 for anything but an open regular file. */
    public static long sizeOf(FileDescriptor descriptor) {
        try {
            Path path = Path.of("/dev/fd/" + JdkDescriptors.numberOf(descriptor));
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            return file.isRegularFile() ? file.size() : -1;
        } catch (IOException e) {
            return -1;
        }
    }

    public static MappedByteBuffer map(FileDescriptor descriptor, MapMode mode, int offset, int length)
            throws IOException {
        boolean interrupted = false;
        try {
            while (true) {
                interrupted |= Thread.interrupted();
                try (RandomAccessFile copy = JdkDescriptors.duplicate(JdkDescriptors.numberOf(descriptor))) {
                    return copy.getChannel().map(mode, offset, length);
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

    /** The failure as Android would report it, with the errno to assume if it came from no system call. */
    public static ErrnoException toErrno(IOException e, String function, int assumed) {
        return e instanceof SystemCallException call
                ? new ErrnoException(call.function(), call.errno(), e)
                : new ErrnoException(function, assumed, e);
    }
}
