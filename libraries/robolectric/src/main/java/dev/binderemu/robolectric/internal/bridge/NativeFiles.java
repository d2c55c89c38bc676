package dev.binderemu.robolectric.internal.bridge;

import java.io.File;
import java.io.FileDescriptor;
import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes real descriptors, where Robolectric would make temporary files. */
public interface NativeFiles {
    /** Takes both over. The second is the channel through which a reliable descriptor tells of errors. */
    NativeDescriptor adopt(FileDescriptor descriptor, @Nullable FileDescriptor statusChannel);

    NativeDescriptor adopt(int number);

    NativeDescriptor open(File file, int mode) throws IOException;

    /** The listener runs on any thread. */
    NativeDescriptor open(File file, int mode, Consumer<@Nullable IOException> onClose) throws IOException;

    NativeDescriptor duplicate(FileDescriptor descriptor) throws IOException;

    NativeDescriptor duplicate(int number) throws IOException;

    @Nullable
    NativeDescriptor duplicate(Socket socket);

    List<NativeDescriptor> pipe(boolean reliable) throws IOException;

    List<NativeDescriptor> socketPair(boolean reliable) throws IOException;

    FileDescriptor createMemory(@Nullable String name, int size) throws Exception;

    int sizeOfMemory(FileDescriptor memory) throws IOException;

    boolean protectMemory(FileDescriptor memory, int protection) throws IOException;

    ByteBuffer mapMemory(FileDescriptor memory, int protection, int offset, int length) throws Exception;

    void close(FileDescriptor descriptor);
}
