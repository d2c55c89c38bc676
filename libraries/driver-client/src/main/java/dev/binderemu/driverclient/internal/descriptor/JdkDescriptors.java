package dev.binderemu.driverclient.internal.descriptor;

import dev.binderemu.driverclient.internal.transport.QuietCloser;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.ref.Reference;
import java.lang.reflect.Field;
import java.nio.channels.SocketChannel;

/** Goes between descriptor numbers and the JDK's objects, without {@code --add-opens}. */
public final class JdkDescriptors {
    private JdkDescriptors() {}

    /** -1 once it is closed. */
    public static int numberOf(FileDescriptor descriptor) throws IOException {
        return privateInt(descriptor, "fd");
    }

    public static int numberOf(SocketChannel channel) throws IOException {
        return privateInt(channel, "fdVal");
    }

    /**
     * A new descriptor for the same open file. The JDK opens it and the kernel then points it elsewhere, so it is the
     * JDK's own in every way: closing a stream closes it, and so does the garbage collector.
     */
    public static RandomAccessFile duplicate(int number) throws IOException {
        Posix posix = Posix.load();
        RandomAccessFile file = new RandomAccessFile("/dev/null", "rw");
        try {
            int own = numberOf(file.getFD());
            // A number that the JDK could just reuse was not open.
            posix.dup2(own == number ? -1 : number, own);
            return file;
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    public static FileDescriptor duplicate(FileDescriptor descriptor) throws IOException {
        FileDescriptor copy = duplicate(numberOf(descriptor)).getFD();
        Reference.reachabilityFence(descriptor);
        return copy;
    }

    /** Takes the number over, even if this fails. The result has another. */
    public static FileDescriptor adopt(int number) throws IOException {
        try {
            return duplicate(number).getFD();
        } finally {
            Posix.load().close(number);
        }
    }

    public static FileDescriptor[] adoptPair(int[] numbers) throws IOException {
        try {
            return new FileDescriptor[] {
                adopt(numbers[0]), duplicate(numbers[1]).getFD()
            };
        } finally {
            Posix.load().close(numbers[1]);
        }
    }

    /** Closes it with the streams that were made on it. Closing twice does nothing. */
    public static void close(FileDescriptor descriptor) {
        QuietCloser.close(new FileInputStream(descriptor));
    }

    /** {@code Unsafe} is reached by reflection because naming it is a compiler warning that cannot be suppressed. */
    private static int privateInt(Object owner, String name) throws IOException {
        try {
            Class<?> type = Class.forName("sun.misc.Unsafe");
            Field instance = type.getDeclaredField("theUnsafe");
            instance.setAccessible(true);
            Object unsafe = instance.get(null);
            Object offset = type.getMethod("objectFieldOffset", Field.class)
                    .invoke(unsafe, owner.getClass().getDeclaredField(name));
            return (int) type.getMethod("getInt", Object.class, long.class).invoke(unsafe, owner, offset);
        } catch (ReflectiveOperationException e) {
            throw new IOException("descriptors need sun.misc.Unsafe, which this JVM withholds: " + e, e);
        }
    }
}
