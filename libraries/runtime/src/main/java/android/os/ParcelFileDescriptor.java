package android.os;

import android.system.OsConstants;
import android.util.Log;
import dev.binderemu.driverclient.internal.descriptor.JdkDescriptors;
import dev.binderemu.driverclient.internal.descriptor.Posix;
import dev.binderemu.runtime.internal.files.CloseChannel;
import dev.binderemu.runtime.internal.files.DescriptorAccess;
import dev.binderemu.runtime.internal.files.DescriptorOwnership;
import dev.binderemu.runtime.internal.files.StreamCalls;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.ref.Reference;
import java.net.DatagramSocket;
import java.net.Socket;
import java.nio.file.StandardOpenOption;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A descriptor of the host's that can travel in a Parcel. The receiver gets the same open file, position included, and
 * each side closes its own. A reliable one also tells its other end how it was closed.
 */
public class ParcelFileDescriptor implements Parcelable, Closeable {
    public static final int MODE_WORLD_READABLE = 0x00000001;
    public static final int MODE_WORLD_WRITEABLE = 0x00000002;
    public static final int MODE_APPEND = 0x02000000;
    public static final int MODE_TRUNCATE = 0x04000000;
    public static final int MODE_CREATE = 0x08000000;
    public static final int MODE_READ_ONLY = 0x10000000;
    public static final int MODE_WRITE_ONLY = 0x20000000;
    public static final int MODE_READ_WRITE = MODE_READ_ONLY | MODE_WRITE_ONLY;

    public static final @NonNull Creator<ParcelFileDescriptor> CREATOR = new Creator<>() {
        @Override
        public ParcelFileDescriptor createFromParcel(Parcel source) {
            boolean reliable = source.readBoolean();
            FileDescriptor descriptor = source.readRawFileDescriptor();
            return new ParcelFileDescriptor(descriptor, reliable ? source.readRawFileDescriptor() : null);
        }

        @Override
        public ParcelFileDescriptor[] newArray(int size) {
            return new ParcelFileDescriptor[size];
        }
    };

    private static final String TAG = "ParcelFileDescriptor";

    private final FileDescriptor descriptor;
    private final @Nullable CloseChannel channel;
    private final AtomicBoolean closed;
    private final @Nullable ParcelFileDescriptor wrapped;

    /** Takes the descriptor over. */
    public ParcelFileDescriptor(FileDescriptor descriptor) {
        this(descriptor, null, false);
    }

    /** For a subclass that wants to hear of {@link #close()}. */
    public ParcelFileDescriptor(ParcelFileDescriptor wrapped) {
        this.descriptor = wrapped.descriptor;
        this.channel = wrapped.channel;
        this.closed = wrapped.closed;
        this.wrapped = wrapped;
    }

    private ParcelFileDescriptor(@Nullable FileDescriptor descriptor, @Nullable FileDescriptor channel) {
        this(descriptor, channel, true);
    }

    /** @param ours whether the runtime made the descriptor. Another may have a stream or a socket for its owner. */
    private ParcelFileDescriptor(@Nullable FileDescriptor descriptor, @Nullable FileDescriptor channel, boolean ours) {
        this.descriptor = Objects.requireNonNull(descriptor, "FileDescriptor must not be null");
        this.channel = channel == null ? null : new CloseChannel(channel);
        this.closed = new AtomicBoolean();
        this.wrapped = null;
        if (ours) {
            DescriptorOwnership.watch(this, DescriptorOwnership.shield(descriptor), this.channel, closed);
        }
    }

    public static ParcelFileDescriptor open(File file, int mode) throws FileNotFoundException {
        int others = ((mode & MODE_WORLD_READABLE) != 0 ? 04 : 0) | ((mode & MODE_WORLD_WRITEABLE) != 0 ? 02 : 0);
        try {
            int number = Posix.load().open(file.getPath(), optionsOf(mode), 0770 | others);
            return new ParcelFileDescriptor(JdkDescriptors.adopt(number), null);
        } catch (IOException e) {
            throw new FileNotFoundException(file + ": "
                    + DescriptorAccess.toErrno(e, "open", OsConstants.EINVAL).getMessage());
        }
    }

    public static ParcelFileDescriptor open(File file, int mode, Handler handler, OnCloseListener listener)
            throws IOException {
        requireListener(handler, listener);
        return wrap(open(file, mode), handler, listener);
    }

    /** Takes over from {@code pfd}, and tells the listener when the result is closed, in whichever process. */
    public static @NonNull ParcelFileDescriptor wrap(
            @NonNull ParcelFileDescriptor pfd, @NonNull Handler handler, @NonNull OnCloseListener listener)
            throws IOException {
        requireListener(handler, listener);
        FileDescriptor descriptor = JdkDescriptors.adopt(pfd.detachFd());
        FileDescriptor[] sockets = newSocketPair();
        Thread watcher = new Thread(
                () -> {
                    IOException error = new CloseChannel(sockets[1]).awaitEnd();
                    handler.post(() -> listener.onClose(error));
                },
                "ParcelFileDescriptor-close");
        watcher.setDaemon(true);
        watcher.start();
        return new ParcelFileDescriptor(descriptor, sockets[0]);
    }

    /** Reads a mode such as {@code r}, {@code wt} or {@code rwa}. */
    public static int parseMode(String mode) {
        if (!mode.matches("[rw][rwta]*")) {
            throw new IllegalArgumentException("Bad mode: " + mode);
        }
        int access = mode.startsWith("rw") ? MODE_READ_WRITE : mode.startsWith("w") ? MODE_WRITE_ONLY : MODE_READ_ONLY;
        return access
                | (access == MODE_READ_ONLY ? 0 : MODE_CREATE)
                | (mode.contains("t") ? MODE_TRUNCATE : 0)
                | (mode.contains("a") ? MODE_APPEND : 0);
    }

    public static ParcelFileDescriptor dup(FileDescriptor original) throws IOException {
        return new ParcelFileDescriptor(JdkDescriptors.duplicate(original), null);
    }

    public ParcelFileDescriptor dup() throws IOException {
        return dup(getFileDescriptor());
    }

    /** Makes a copy. The number stays the caller's. */
    public static ParcelFileDescriptor fromFd(int fd) throws IOException {
        return new ParcelFileDescriptor(JdkDescriptors.duplicate(fd).getFD(), null);
    }

    /** Makes a copy. Null for a socket that is closed. */
    public static ParcelFileDescriptor fromSocket(Socket socket) {
        try {
            return fromSocketNumber(JdkDescriptors.numberOf(socket));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Makes a copy. Null for a socket that is closed. */
    public static ParcelFileDescriptor fromDatagramSocket(DatagramSocket socket) {
        try {
            return fromSocketNumber(JdkDescriptors.numberOf(socket));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static @Nullable ParcelFileDescriptor fromSocketNumber(int number) throws IOException {
        return number < 0 ? null : fromFd(number);
    }

    /** Takes the open file over, under a new number. */
    public static ParcelFileDescriptor adoptFd(int fd) {
        try {
            return new ParcelFileDescriptor(JdkDescriptors.adopt(fd), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The end to read, then the end to write. */
    public static ParcelFileDescriptor[] createPipe() throws IOException {
        return pair(newPipe(), new FileDescriptor[2]);
    }

    public static ParcelFileDescriptor[] createReliablePipe() throws IOException {
        return pair(newPipe(), newSocketPair());
    }

    public static ParcelFileDescriptor[] createSocketPair() throws IOException {
        return pair(newSocketPair(), new FileDescriptor[2]);
    }

    public static ParcelFileDescriptor[] createReliableSocketPair() throws IOException {
        return pair(newSocketPair(), newSocketPair());
    }

    public FileDescriptor getFileDescriptor() {
        return descriptor;
    }

    /** -1 for anything but a regular file. */
    public long getStatSize() {
        return DescriptorAccess.sizeOf(descriptor);
    }

    public int getFd() {
        if (closed.get()) {
            throw new IllegalStateException("Already closed");
        }
        return DescriptorAccess.numberOf(descriptor);
    }

    /** Closes this, and returns a new number for the open file, which is the caller's to close. */
    public int detachFd() {
        try {
            int number = Posix.load().dup(getFd());
            if (channel != null) {
                Log.w(TAG, "Peer expected signal when closed; unable to deliver after detach");
            }
            end(open -> open.close(CloseChannel.DETACHED, ""));
            return number;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        if (wrapped == null) {
            end(open -> open.close(CloseChannel.OK, ""));
        } else {
            wrapped.close();
        }
    }

    public void closeWithError(String message) throws IOException {
        if (message == null) {
            throw new IllegalArgumentException("Message must not be null");
        }
        if (wrapped == null) {
            if (channel == null && !closed.get()) {
                Log.w(TAG, "Unable to inform peer: " + message);
            }
            end(open -> open.close(CloseChannel.ERROR, message));
        } else {
            wrapped.closeWithError(message);
        }
    }

    public boolean canDetectErrors() {
        return channel != null;
    }

    /** Throws if the other end of a reliable descriptor was closed with an error, was detached, or died. */
    public void checkError() throws IOException {
        if (channel == null) {
            Log.w(TAG, "Peer didn't provide a comm channel; unable to check for errors");
        } else {
            channel.checkError();
        }
    }

    @Override
    public int describeContents() {
        return CONTENTS_FILE_DESCRIPTOR;
    }

    /** With {@link #PARCELABLE_WRITE_RETURN_VALUE} this is closed, and lives on in the Parcel. */
    @Override
    public void writeToParcel(Parcel out, int flags) {
        out.writeBoolean(channel != null);
        out.writeFileDescriptor(descriptor);
        if (channel != null) {
            out.writeFileDescriptor(channel.socket());
        }
        if ((flags & PARCELABLE_WRITE_RETURN_VALUE) != 0) {
            end(CloseChannel::close);
        }
    }

    @Override
    public String toString() {
        return "{ParcelFileDescriptor: " + descriptor + "}";
    }

    /** For a descriptor that has just been read from a Parcel. */
    static ParcelFileDescriptor received(FileDescriptor descriptor) {
        return new ParcelFileDescriptor(descriptor, null);
    }

    /** The status goes first, so that a reader who reaches the end of the data finds it there. */
    private void end(Consumer<CloseChannel> closeReport) {
        if (!closed.getAndSet(true)) {
            if (channel != null) {
                closeReport.accept(channel);
            }
            JdkDescriptors.close(descriptor);
        }
        Reference.reachabilityFence(this);
    }

    private static Set<StandardOpenOption> optionsOf(int mode) {
        if ((mode & MODE_READ_WRITE) == 0) {
            throw new IllegalArgumentException("Bad mode: " + mode);
        }
        Set<StandardOpenOption> options = EnumSet.allOf(StandardOpenOption.class);
        options.removeIf(option -> (mode & modeOf(option)) == 0);
        return options;
    }

    private static int modeOf(StandardOpenOption option) {
        return switch (option) {
            case READ -> MODE_READ_ONLY;
            case WRITE -> MODE_WRITE_ONLY;
            case CREATE -> MODE_CREATE;
            case TRUNCATE_EXISTING -> MODE_TRUNCATE;
            case APPEND -> MODE_APPEND;
            default -> 0;
        };
    }

    private static void requireListener(@Nullable Handler handler, @Nullable OnCloseListener listener) {
        if (handler == null || listener == null) {
            throw new IllegalArgumentException((handler == null ? "Handler" : "Listener") + " must not be null");
        }
    }

    private static FileDescriptor[] newPipe() throws IOException {
        return JdkDescriptors.adoptPair(Posix.load().pipe());
    }

    private static FileDescriptor[] newSocketPair() throws IOException {
        return JdkDescriptors.adoptPair(Posix.load().socketPair());
    }

    private static ParcelFileDescriptor[] pair(FileDescriptor[] ends, @Nullable FileDescriptor[] channels) {
        return new ParcelFileDescriptor[] {
            new ParcelFileDescriptor(ends[0], channels[0]), new ParcelFileDescriptor(ends[1], channels[1])
        };
    }

    /** Hears that a descriptor was closed. */
    public interface OnCloseListener {
        /** @param error null if it was closed normally */
        void onClose(IOException error);
    }

    /** The other end was detached, so nothing more will be heard of it. */
    public static class FileDescriptorDetachedException extends IOException {
        private static final long serialVersionUID = 1L;

        public FileDescriptorDetachedException() {
            super("Remote side is detached");
        }
    }

    /** Closes its descriptor with itself, and reports a reliable one's error at the end of the data. */
    public static class AutoCloseInputStream extends FileInputStream {
        private static final int CHUNK_BYTES = 8192;

        private final ParcelFileDescriptor owner;
        private final StreamCalls calls;

        public AutoCloseInputStream(ParcelFileDescriptor owner) {
            super(owner.getFileDescriptor());
            this.owner = owner;
            this.calls = new StreamCalls(this, owner.getFileDescriptor());
        }

        @Override
        public int read() throws IOException {
            return checked(calls.run("read", super::read));
        }

        @Override
        public int read(byte[] bytes) throws IOException {
            return checked(calls.run("read", () -> super.read(bytes)));
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            return checked(calls.run("read", () -> super.read(bytes, offset, length)));
        }

        // The JDK's own versions of the next three seek, which a pipe cannot.

        @Override
        public byte[] readAllBytes() throws IOException {
            return readNBytes(Integer.MAX_VALUE);
        }

        @Override
        public byte[] readNBytes(int length) throws IOException {
            if (length < 0) {
                throw new IllegalArgumentException("len < 0");
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            copy(bytes, length);
            return bytes.toByteArray();
        }

        @Override
        public long transferTo(OutputStream out) throws IOException {
            return copy(out, Long.MAX_VALUE);
        }

        @Override
        public void close() throws IOException {
            owner.close();
            super.close();
        }

        private long copy(OutputStream out, long limit) throws IOException {
            byte[] chunk = new byte[CHUNK_BYTES];
            long copied = 0;
            while (copied < limit) {
                int count = read(chunk, 0, (int) Math.min(chunk.length, limit - copied));
                if (count < 0) {
                    break;
                }
                out.write(chunk, 0, count);
                copied += count;
            }
            return copied;
        }

        private int checked(int result) throws IOException {
            if (result < 0 && owner.canDetectErrors()) {
                owner.checkError();
            }
            return result;
        }
    }

    /** Closes its descriptor with itself. */
    public static class AutoCloseOutputStream extends FileOutputStream {
        private final ParcelFileDescriptor owner;
        private final StreamCalls calls;

        public AutoCloseOutputStream(ParcelFileDescriptor owner) {
            super(owner.getFileDescriptor());
            this.owner = owner;
            this.calls = new StreamCalls(this, owner.getFileDescriptor());
        }

        @Override
        public void write(int value) throws IOException {
            send(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes) throws IOException {
            send(bytes, 0, bytes.length);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            send(bytes, offset, length);
        }

        private void send(byte[] bytes, int offset, int length) throws IOException {
            calls.run("write", () -> {
                super.write(bytes, offset, length);
                return length;
            });
        }

        @Override
        public void close() throws IOException {
            owner.close();
            super.close();
        }
    }
}
