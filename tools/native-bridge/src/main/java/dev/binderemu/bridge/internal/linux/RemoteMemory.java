package dev.binderemu.bridge.internal.linux;

import com.sun.jna.Native;
import dev.binderemu.driverclient.internal.descriptor.SystemCallException;
import dev.binderemu.protocol.internal.abi.Errno;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The memory of a trapped thread, with its protections. Every buffer is little-endian. */
public final class RemoteMemory {
    private static final int MAX_PATH = 4096;

    private final int tid;
    private final TransferBuffer buffer;

    RemoteMemory(int tid, TransferBuffer buffer) {
        this.tid = tid;
        this.buffer = buffer;
    }

    /** The bytes before the first bad page, and at most 4 MiB. They are valid until the next use of this memory. */
    public ByteBuffer view(long address, long length) {
        long wanted = length < 0 || length > buffer.bytes.capacity() ? buffer.bytes.capacity() : length;
        long count = wanted == 0
                ? 0
                : Linux.process_vm_readv(
                        tid, new long[] {buffer.address, wanted}, 1, new long[] {address, wanted}, 1, 0);
        if (count < 0 && Native.getLastError() == Errno.EPERM.number()) {
            Warnings.once(
                    "The kernel does not let the launcher read a process's memory, so that process has no device. It may have cleared PR_SET_DUMPABLE or changed its uid.");
        }
        return buffer.bytes.slice(0, (int) Math.max(count, 0)).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** As {@link #view}, as a copy. */
    public ByteBuffer readSome(long address, long length) {
        ByteBuffer view = view(address, length);
        return ByteBuffer.allocate(view.capacity())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(0, view, 0, view.capacity());
    }

    /** A copy of all of the bytes, or null for a fault. */
    public @Nullable ByteBuffer read(long address, long length) {
        ByteBuffer copy = readSome(address, length);
        return copy.capacity() == length ? copy : null;
    }

    /** Null for a fault, or if it is too long. */
    public @Nullable String readPath(long address) {
        ByteBuffer view = view(address, MAX_PATH);
        for (int end = 0; end < view.capacity(); end++) {
            if (view.get(end) == 0) {
                return StandardCharsets.UTF_8.decode(view.limit(end)).toString();
            }
        }
        return null;
    }

    /** Writes the whole capacity of {@code bytes}, and returns false for a fault. */
    public boolean write(long address, ByteBuffer bytes) {
        int length = bytes.capacity();
        buffer.bytes.put(0, bytes, 0, length);
        return Linux.process_vm_writev(tid, new long[] {buffer.address, length}, 1, new long[] {address, length}, 1, 0)
                == length;
    }

    /** Fails where a container forbids the system calls that this class makes. */
    public static void probe() throws SystemCallException {
        int self = (int) ProcessHandle.current().pid();
        long[] nothing = {0, 0};
        Linux.check("process_vm_readv", Linux.process_vm_readv(self, nothing, 1, nothing, 1, 0));
    }
}
