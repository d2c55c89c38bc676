package dev.binderemu.robolectric.internal.bridge;

import java.io.FileDescriptor;
import java.io.IOException;

/** The open file behind a sandbox's {@code ParcelFileDescriptor}. The methods are that class's. */
public interface NativeDescriptor {
    FileDescriptor fileDescriptor();

    long statSize();

    int number();

    int detach();

    void close() throws IOException;

    void closeWithError(String message) throws IOException;

    boolean canDetectErrors();

    void checkError() throws IOException;

    void writeTo(NativeParcel parcel, int flags);
}
