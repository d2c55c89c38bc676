package dev.binderemu.runtime.internal.parcel;

import dev.binderemu.driverclient.internal.transport.SendWindow;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * Where a Parcel's own bytes lie. It starts on the heap. One that outgrows a frame moves into its thread's {@link
 * SendWindow} if that is free, from where the driver can copy it straight to its receiver.
 */
public final class ParcelStorage {
    private static final int HEADROOM = 256;
    private static final int MAX_CAPACITY = Integer.MAX_VALUE - 8;
    private static final ByteBuffer EMPTY = allocate(0);
    private static final byte[] ZEROS = new byte[4096];
    private static final ThreadLocal<@Nullable SendWindow> WINDOW = new ThreadLocal<>();

    private ByteBuffer small = EMPTY;
    private ByteBuffer large = EMPTY;
    private ByteBuffer bytes = small;
    private @Nullable SendWindow lender;
    private boolean sensitive;
    private boolean mayBorrow = true;

    /** The current thread's large Parcels are to be built here from now on. */
    public static void prefer(SendWindow window) {
        WINDOW.set(window);
    }

    /** Little-endian. It is reused without being wiped. */
    ByteBuffer bytes() {
        return bytes;
    }

    /** What {@link #shrink} would let go of. */
    int spareBytes() {
        return large.capacity();
    }

    /** Sensitive bytes are wiped wherever they are left behind. */
    void setSensitive(boolean value) {
        sensitive = value;
    }

    /** For bytes that may be kept for long, and are never sent from here. */
    void stayOnHeap() {
        mayBorrow = false;
    }

    /** Makes room for {@code needed} bytes, which start with {@code length} bytes of {@code content}. */
    void fill(ByteBuffer content, int length, long needed) {
        if (needed > MAX_CAPACITY) {
            throw new OutOfMemoryError("A Parcel cannot hold " + needed + " bytes");
        }
        if (needed <= bytes.capacity()) {
            bytes.put(0, content, 0, length);
            return;
        }
        SendWindow window = needed > SendWindow.SMALL_BYTES && mayBorrow && !sensitive ? WINDOW.get() : null;
        ByteBuffer loan = window == null ? null : window.borrow(needed);
        ByteBuffer next = (loan == null ? onHeap(needed) : loan).put(0, content, 0, length);
        leave();
        bytes = next;
        lender = loan == null ? null : window;
    }

    /** The headroom lets a few more fields follow a large array without another copy. */
    private ByteBuffer onHeap(long needed) {
        long wanted = Math.max(needed + HEADROOM, bytes.capacity() * 2L);
        if (needed <= SendWindow.SMALL_BYTES) {
            small = allocate((int) Math.min(wanted, SendWindow.SMALL_BYTES));
            return small;
        }
        if (needed > large.capacity()) {
            large = allocate((int) Math.min(wanted, MAX_CAPACITY));
        }
        return large;
    }

    void zero(int from, int to) {
        for (int at = from; at < to; at += ZEROS.length) {
            bytes.put(at, ZEROS, 0, Math.min(ZEROS.length, to - at));
        }
    }

    /** Its content is no longer needed. */
    void clear() {
        leave();
        bytes = small;
    }

    /** Lets go of the heap that only a large Parcel needs. */
    void shrink() {
        large = EMPTY;
    }

    private void leave() {
        if (sensitive) {
            zero(0, bytes.capacity());
        }
        if (lender != null) {
            lender.giveBack();
            lender = null;
        }
    }

    private static ByteBuffer allocate(int capacity) {
        return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
    }
}
