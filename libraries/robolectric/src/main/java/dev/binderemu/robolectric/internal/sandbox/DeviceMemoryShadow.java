package dev.binderemu.robolectric.internal.sandbox;

import android.os.SharedMemory;
import android.system.OsConstants;
import dev.binderemu.robolectric.internal.bridge.NativeFiles;
import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.util.ReflectionHelpers;

/** Makes {@code SharedMemory} real memory, which another process can map. */
@Implements(className = "android.os.SharedMemory")
@SuppressWarnings("NullAway.Init")
public class DeviceMemoryShadow {
    @RealObject
    private SharedMemory real;

    private static NativeFiles files() {
        return SandboxState.runtime().files();
    }

    /** Android's asks for the descriptor's number, which Robolectric can tell only with {@code --add-opens}. */
    @Implementation
    protected void __constructor__(FileDescriptor memory) throws IOException {
        ReflectionHelpers.setField(real, "mFileDescriptor", memory);
        ReflectionHelpers.setField(real, "mSize", files().sizeOfMemory(memory));
    }

    @Implementation
    protected static FileDescriptor nCreate(@Nullable String name, int size) {
        return DeviceExceptions.call(() -> files().createMemory(name, size));
    }

    @Implementation
    protected static int nGetSize(FileDescriptor memory) throws IOException {
        return files().sizeOfMemory(memory);
    }

    @Implementation
    protected static int nSetProt(FileDescriptor memory, int protection) throws IOException {
        return files().protectMemory(memory, protection) ? 0 : OsConstants.EINVAL;
    }

    @Implementation
    protected ByteBuffer map(int protection, int offset, int length) {
        ReflectionHelpers.callInstanceMethod(real, "checkOpen");
        return DeviceExceptions.call(() -> files().mapMemory(real.getFileDescriptor(), protection, offset, length));
    }

    /** The JVM unmaps a buffer when it collects it. */
    @Implementation
    protected static void unmap(ByteBuffer buffer) {
        if (!buffer.isDirect()) {
            throw new IllegalArgumentException("ByteBuffer wasn't created by #map(int, int, int); can't unmap");
        }
    }

    @Implementation
    protected void close() {
        files().close(real.getFileDescriptor());
    }
}
