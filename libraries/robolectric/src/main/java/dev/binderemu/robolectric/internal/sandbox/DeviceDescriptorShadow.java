package dev.binderemu.robolectric.internal.sandbox;

import static java.util.Objects.requireNonNull;

import android.os.Handler;
import android.os.Parcel;
import android.os.ParcelFileDescriptor;
import dev.binderemu.robolectric.internal.bridge.NativeDescriptor;
import dev.binderemu.robolectric.internal.bridge.NativeFiles;
import java.io.File;
import java.io.FileDescriptor;
import java.io.IOException;
import java.net.Socket;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.shadow.api.Shadow;

/** Makes a {@code ParcelFileDescriptor} a real descriptor, which can cross to another process. */
@Implements(className = "android.os.ParcelFileDescriptor")
@SuppressWarnings("NullAway.Init")
public class DeviceDescriptorShadow {
    private NativeDescriptor file;

    private static NativeFiles files() {
        return SandboxState.runtime().files();
    }

    private static ParcelFileDescriptor around(NativeDescriptor file) {
        ParcelFileDescriptor made = new ParcelFileDescriptor((ParcelFileDescriptor) null);
        Shadow.<DeviceDescriptorShadow>extract(made).file = file;
        return made;
    }

    private static ParcelFileDescriptor[] around(List<NativeDescriptor> ends) {
        return ends.stream().map(DeviceDescriptorShadow::around).toArray(ParcelFileDescriptor[]::new);
    }

    @Implementation
    protected void __constructor__(@Nullable ParcelFileDescriptor wrapped) {
        if (wrapped != null) {
            file = Shadow.<DeviceDescriptorShadow>extract(wrapped).file;
        }
    }

    @Implementation
    protected void __constructor__(FileDescriptor descriptor, @Nullable FileDescriptor statusChannel) {
        file = files().adopt(requireNonNull(descriptor, "FileDescriptor must not be null"), statusChannel);
    }

    @Implementation
    protected static ParcelFileDescriptor open(File path, int mode) throws IOException {
        return around(files().open(path, mode));
    }

    @Implementation
    protected static ParcelFileDescriptor open(
            File path, int mode, Handler handler, ParcelFileDescriptor.OnCloseListener listener) throws IOException {
        if (handler == null || listener == null) {
            throw new IllegalArgumentException((handler == null ? "Handler" : "Listener") + " must not be null");
        }
        return around(files().open(
                        path,
                        mode,
                        failure -> handler.post(() -> listener.onClose(
                                failure == null ? null : (IOException) DeviceExceptions.translate(failure)))));
    }

    @Implementation
    protected static ParcelFileDescriptor dup(FileDescriptor original) throws IOException {
        return around(files().duplicate(original));
    }

    @Implementation
    protected ParcelFileDescriptor dup() throws IOException {
        return dup(file.fileDescriptor());
    }

    @Implementation
    protected static ParcelFileDescriptor fromFd(int number) throws IOException {
        return around(files().duplicate(number));
    }

    @Implementation
    protected static ParcelFileDescriptor adoptFd(int number) {
        return around(files().adopt(number));
    }

    @Implementation
    protected static @Nullable ParcelFileDescriptor fromSocket(Socket socket) {
        NativeDescriptor copy = files().duplicate(socket);
        return copy == null ? null : around(copy);
    }

    @Implementation
    protected static ParcelFileDescriptor[] createPipe() throws IOException {
        return around(files().pipe(false));
    }

    @Implementation
    protected static ParcelFileDescriptor[] createReliablePipe() throws IOException {
        return around(files().pipe(true));
    }

    @Implementation
    protected static ParcelFileDescriptor[] createSocketPair() throws IOException {
        return around(files().socketPair(false));
    }

    @Implementation
    protected static ParcelFileDescriptor[] createReliableSocketPair() throws IOException {
        return around(files().socketPair(true));
    }

    @Implementation
    protected FileDescriptor getFileDescriptor() {
        return file.fileDescriptor();
    }

    @Implementation
    protected long getStatSize() {
        return file.statSize();
    }

    @Implementation
    protected int getFd() {
        return file.number();
    }

    @Implementation
    protected int detachFd() {
        return file.detach();
    }

    @Implementation
    protected void close() throws IOException {
        file.close();
    }

    @Implementation
    protected void closeWithError(String message) throws IOException {
        file.closeWithError(message);
    }

    @Implementation
    protected boolean canDetectErrors() {
        return file.canDetectErrors();
    }

    @Implementation
    protected void checkError() {
        DeviceExceptions.run(file::checkError);
    }

    @Implementation
    protected void writeToParcel(Parcel out, int flags) {
        file.writeTo(NativeParcels.of(out), flags);
    }

    /** The runtime deals with a descriptor that is collected. */
    @Override
    @Implementation
    @SuppressWarnings("deprecation")
    protected void finalize() {}

    @Override
    @Implementation
    public String toString() {
        return String.valueOf(file);
    }
}
