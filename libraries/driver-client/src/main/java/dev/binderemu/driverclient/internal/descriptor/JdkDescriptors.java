package dev.binderemu.driverclient.internal.descriptor;

import dev.binderemu.driverclient.internal.transport.QuietCloser;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.ref.Reference;
import java.net.DatagramSocket;
import java.net.Socket;
import java.net.SocketImpl;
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

    /** -1 once it is closed. */
    public static int numberOf(Socket socket) throws IOException {
        if (socket.isClosed()) {
            return -1;
        }
        if (socket.getChannel() != null) {
            return numberOf(socket.getChannel());
        }
        // A new socket has no descriptor until something, such as reading an option, needs one.
        socket.getReceiveBufferSize();
        Object impl = privateField(socket, Socket.class, "impl");
        // A client's socket is wrapped for the sake of SOCKS proxies.
        Class<?> base = impl.getClass().getSuperclass();
        if (base.getName().equals("java.net.DelegatingSocketImpl")) {
            impl = privateField(impl, base, "delegate");
        }
        return privateField(impl, SocketImpl.class, "fd") instanceof FileDescriptor fd ? numberOf(fd) : -1;
    }

    /** -1 once it is closed. */
    public static int numberOf(DatagramSocket socket) throws IOException {
        if (socket.isClosed()) {
            return -1;
        }
        // A socket that no channel made passes its calls to one that a channel did.
        DatagramSocket adaptor = socket.getChannel() != null
                ? socket
                : (DatagramSocket) privateField(socket, DatagramSocket.class, "delegate");
        return privateInt(adaptor.getChannel(), "fdVal");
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

    /** Closes it with the streams that were made on it, and wakes the threads in them. Closing twice does nothing. */
    public static void close(FileDescriptor descriptor) {
        AttachedStreams streams = AttachedStreams.of(descriptor);
        synchronized (descriptor) {
            if (streams != null && streams.release()) {
                try {
                    BlockedThreads.wake(descriptor);
                } catch (IOException e) {
                    // They go on waiting, and the descriptor is closed all the same.
                }
            }
            QuietCloser.close(new FileInputStream(descriptor));
        }
    }

    private static int privateInt(Object owner, String name) throws IOException {
        return (int) privateField(owner, owner.getClass(), name);
    }

    private static Object privateField(Object owner, Class<?> declarer, String name) throws IOException {
        return PrivateField.of(declarer, name).get(owner);
    }
}
