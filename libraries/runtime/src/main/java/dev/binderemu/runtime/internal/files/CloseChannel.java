package dev.binderemu.runtime.internal.files;

import android.os.ParcelFileDescriptor.FileDescriptorDetachedException;
import dev.binderemu.driverclient.internal.descriptor.JdkDescriptors;
import dev.binderemu.driverclient.internal.descriptor.Posix;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The second socket of a reliable descriptor, on which each end says how it closed: a big-endian status and a message.
 * An end that says nothing has died.
 */
public final class CloseChannel {
    public static final int OK = 0;
    public static final int ERROR = 1;
    public static final int DETACHED = 2;
    static final int LEAKED = 3;

    private static final int MAX_BYTES = 1024;

    private final FileDescriptor socket;
    private @Nullable CloseStatus heard;

    private record CloseStatus(@Nullable IOException error) {}

    public CloseChannel(FileDescriptor socket) {
        this.socket = socket;
    }

    public FileDescriptor socket() {
        return socket;
    }

    /** Throws if the other end has gone badly. Does not wait. */
    public synchronized void checkError() throws IOException {
        listen();
        if (heard != null && heard.error() != null) {
            throw heard.error();
        }
    }

    /** Waits for the other end to go, closes this one, and returns what went wrong, if anything. */
    public @Nullable IOException awaitEnd() {
        try {
            return read().error();
        } finally {
            close();
        }
    }

    /** Tells the other end, unless that has gone first, and closes. */
    public synchronized void close(int status, String message) {
        byte[] text = message.getBytes(StandardCharsets.UTF_8);
        int length = Math.min(text.length, MAX_BYTES - Integer.BYTES);
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + length);
        try {
            listen();
            if (heard == null) {
                new FileOutputStream(socket)
                        .write(bytes.putInt(status).put(text, 0, length).array());
            }
        } catch (IOException e) {
            // The other end has just gone, so nobody is left to tell.
        }
        close();
    }

    /** Closes without a word, for an end that lives on in another process. */
    public synchronized void close() {
        JdkDescriptors.close(socket);
    }

    private void listen() throws IOException {
        if (heard == null && socket.valid() && Posix.load().isReadable(JdkDescriptors.numberOf(socket))) {
            heard = read();
        }
    }

    private CloseStatus read() {
        byte[] bytes = new byte[MAX_BYTES];
        try {
            int length = new FileInputStream(socket).read(bytes);
            return new CloseStatus(
                    length < Integer.BYTES ? new IOException("Remote side is dead") : parse(bytes, length));
        } catch (IOException e) {
            return new CloseStatus(new IOException("Remote side is dead", e));
        }
    }

    private static @Nullable IOException parse(byte[] bytes, int length) {
        int status = ByteBuffer.wrap(bytes).getInt();
        return switch (status) {
            case OK -> null;
            case ERROR ->
                new IOException("Remote error: "
                        + new String(bytes, Integer.BYTES, length - Integer.BYTES, StandardCharsets.UTF_8));
            case DETACHED -> new FileDescriptorDetachedException();
            case LEAKED -> new IOException("Remote side was leaked");
            default -> new IOException("Unknown status: " + status);
        };
    }
}
