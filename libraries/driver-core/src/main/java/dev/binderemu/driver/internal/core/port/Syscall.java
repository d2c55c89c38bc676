package dev.binderemu.driver.internal.core.port;

import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.note.CallNote;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * One thread's ioctl, from its entry until {@link #finish}. A call that sleeps is kept by the driver, not by a thread.
 * Every buffer is little-endian.
 */
public interface Syscall {
    int tid();

    /** The ioctl's number. */
    int request();

    /** The host's private copy of the argument, which the driver updates in place. It may be too short. */
    ByteBuffer argument();

    /** The caller's memory, or null for a fault. */
    @Nullable
    CallerMemory region(long address, int length);

    /** What {@link CallerMemory#read} gives for the whole of a region, or null for a fault. */
    default @Nullable ByteBuffer memory(long address, int length) {
        CallerMemory region = region(address, length);
        try {
            return region == null ? null : region.read(0, length);
        } catch (CallerMemory.Fault fault) {
            return null;
        }
    }

    /** Takes a reference to the caller's descriptor, or returns null if it is not open. Valid as long as a region is. */
    @Nullable
    Descriptor file(int fd);

    /** What the caller reads at {@code address}: the bytes before the position, which last until {@link #finish}. */
    void returned(long address, ByteBuffer bytes);

    /** The caller has been told of a transaction that lies in this part of its mapping. */
    void received(int offset, int length);

    /** Whether the caller's table has room for this many more descriptors. */
    boolean canInstall(int count);

    /** Gives the reference to the caller, and returns its number there. */
    int install(Descriptor descriptor);

    /** Closes a descriptor that {@link #install} gave to the caller's process. */
    void close(int fd);

    /** Says, beside the kernel's answer, why this call or a transaction that it reports has failed. */
    void explain(String why);

    /** Says, beside a reply, where the exception in it was thrown. */
    default void explainReply(CallNote origin) {}

    /** What the caller says of the transaction that it is sending. Valid as long as a region is. */
    default @Nullable CallNote noteOnSend() {
        return null;
    }

    /** An injected fault: the caller gets what it has read only after this time. */
    default void stall(long millis) {}

    /** An injected fault: the caller gets what it has read only once the result has been run, inside the driver. */
    default Runnable hold() {
        return () -> {};
    }

    /** An injected fault: the caller's process is killed before it can act on what it has read. */
    default void kill() {}

    /** Returns to the caller. Called exactly once, also when its process is released. */
    void finish(Errno errno);
}
