package dev.binderemu.robolectric.internal.device;

import android.os.Handler;
import android.os.HandlerThread;
import android.os.Parcel;
import android.os.ParcelFileDescriptor;
import android.os.SharedMemory;
import android.system.ErrnoException;
import dev.binderemu.driverclient.internal.descriptor.JdkDescriptors;
import dev.binderemu.robolectric.internal.bridge.NativeDescriptor;
import dev.binderemu.robolectric.internal.bridge.NativeFiles;
import dev.binderemu.robolectric.internal.bridge.NativeParcel;
import java.io.File;
import java.io.FileDescriptor;
import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The runtime's descriptors and shared memory. */
final class DeviceFiles implements NativeFiles {
    @Override
    public NativeDescriptor adopt(FileDescriptor descriptor, @Nullable FileDescriptor statusChannel) {
        if (statusChannel == null) {
            return new Open(new ParcelFileDescriptor(descriptor));
        }
        // Only a Parcel makes a reliable descriptor out of two plain ones.
        Parcel parcel = Parcel.obtain();
        try {
            parcel.writeBoolean(true);
            parcel.writeFileDescriptor(descriptor);
            parcel.writeFileDescriptor(statusChannel);
            parcel.setDataPosition(0);
            return new Open(ParcelFileDescriptor.CREATOR.createFromParcel(parcel));
        } finally {
            parcel.recycle();
            close(descriptor);
            close(statusChannel);
        }
    }

    @Override
    public NativeDescriptor adopt(int number) {
        return new Open(ParcelFileDescriptor.adoptFd(number));
    }

    @Override
    public NativeDescriptor open(File file, int mode) throws IOException {
        return new Open(ParcelFileDescriptor.open(file, mode));
    }

    @Override
    public NativeDescriptor open(File file, int mode, Consumer<@Nullable IOException> onClose) throws IOException {
        HandlerThread watcher = new HandlerThread("close-listener");
        watcher.setDaemon(true);
        watcher.start();
        try {
            return new Open(ParcelFileDescriptor.open(file, mode, new Handler(watcher.getLooper()), failure -> {
                watcher.quitSafely();
                onClose.accept(failure);
            }));
        } catch (IOException e) {
            watcher.quit();
            throw e;
        }
    }

    @Override
    public NativeDescriptor duplicate(FileDescriptor descriptor) throws IOException {
        return new Open(ParcelFileDescriptor.dup(descriptor));
    }

    @Override
    public NativeDescriptor duplicate(int number) throws IOException {
        return new Open(ParcelFileDescriptor.fromFd(number));
    }

    @Override
    public @Nullable NativeDescriptor duplicate(Socket socket) {
        ParcelFileDescriptor copy = ParcelFileDescriptor.fromSocket(socket);
        return copy == null ? null : new Open(copy);
    }

    @Override
    public List<NativeDescriptor> pipe(boolean reliable) throws IOException {
        return both(reliable ? ParcelFileDescriptor.createReliablePipe() : ParcelFileDescriptor.createPipe());
    }

    @Override
    public List<NativeDescriptor> socketPair(boolean reliable) throws IOException {
        return both(
                reliable ? ParcelFileDescriptor.createReliableSocketPair() : ParcelFileDescriptor.createSocketPair());
    }

    private static List<NativeDescriptor> both(ParcelFileDescriptor[] ends) {
        return List.of(new Open(ends[0]), new Open(ends[1]));
    }

    @Override
    public FileDescriptor createMemory(@Nullable String name, int size) throws ErrnoException, IOException {
        try (SharedMemory memory = SharedMemory.create(name, size)) {
            return JdkDescriptors.duplicate(memory.getFileDescriptor());
        }
    }

    @Override
    public int sizeOfMemory(FileDescriptor descriptor) throws IOException {
        try (SharedMemory memory = memoryOf(descriptor)) {
            return memory.getSize();
        }
    }

    @Override
    public boolean protectMemory(FileDescriptor descriptor, int protection) throws IOException {
        try (SharedMemory memory = memoryOf(descriptor)) {
            return memory.setProtect(protection);
        }
    }

    @Override
    public ByteBuffer mapMemory(FileDescriptor descriptor, int protection, int offset, int length)
            throws ErrnoException, IOException {
        try (SharedMemory memory = memoryOf(descriptor)) {
            return memory.map(protection, offset, length);
        }
    }

    private static SharedMemory memoryOf(FileDescriptor descriptor) throws IOException {
        return SharedMemory.fromFileDescriptor(ParcelFileDescriptor.dup(descriptor));
    }

    @Override
    public void close(FileDescriptor descriptor) {
        JdkDescriptors.close(descriptor);
    }

    private record Open(ParcelFileDescriptor file) implements NativeDescriptor {
        @Override
        public FileDescriptor fileDescriptor() {
            return file.getFileDescriptor();
        }

        @Override
        public long statSize() {
            return file.getStatSize();
        }

        @Override
        public int number() {
            return file.getFd();
        }

        @Override
        public int detach() {
            return file.detachFd();
        }

        @Override
        public void close() throws IOException {
            file.close();
        }

        @Override
        public void closeWithError(String message) throws IOException {
            file.closeWithError(message);
        }

        @Override
        public boolean canDetectErrors() {
            return file.canDetectErrors();
        }

        @Override
        public void checkError() throws IOException {
            file.checkError();
        }

        @Override
        public void writeTo(NativeParcel parcel, int flags) {
            ((DeviceParcel) parcel).requireDescriptorsAllowed();
            file.writeToParcel(DeviceParcel.of(parcel), flags);
        }
    }
}
