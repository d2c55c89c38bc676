package dev.binderemu.bridge.internal.linux;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import dev.binderemu.protocol.internal.wire.MessageLayout;
import java.nio.ByteBuffer;

/** One thread's native memory, through which another process's memory is read and written. */
public final class TransferBuffer implements AutoCloseable {
    /** Pages that are never touched cost nothing. */
    private final Memory memory = new Memory(MessageLayout.MAX_REGION);

    final ByteBuffer bytes = memory.getByteBuffer(0, memory.size());
    final long address = Pointer.nativeValue(memory);

    @Override
    public void close() {
        memory.close();
    }
}
