package dev.binderemu.driverclient.internal.transport;

import dev.binderemu.protocol.internal.wire.MessageLayout;
import java.lang.ref.PhantomReference;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * The part of a thread's own memory that the driver can see. Data that is built here is copied once, by the driver,
 * into its receiver's mapping, and only its address travels.
 *
 * <p>The front is lent to one builder at a time. The back takes a copy of data that was built elsewhere.
 */
public final class SendWindow {
    /** Where it lies in the address space that the driver sees. */
    public static final long ADDRESS = 0x6800_0000_0000L;

    /** Data up to this size is quicker to send inside its frame. */
    public static final int SMALL_BYTES = 4096;

    /** More than an app's mapping can receive. */
    private static final int FRONT_BYTES = 1 << 20;

    public static final int BYTES = FRONT_BYTES + MessageLayout.MAX_REGION;

    private static final Reference<ByteBuffer> NO_LOAN = new PhantomReference<>(null, null);

    private volatile @Nullable ByteBuffer bytes;

    /** A builder may be dropped without a word. A weak reference would end its loan before a finalizer is done with it. */
    private volatile Reference<ByteBuffer> loan = NO_LOAN;

    SendWindow(ByteBuffer bytes) {
        this.bytes = bytes;
    }

    /** The front, little-endian, unless it is too small or already lent. Only the window's thread may ask. */
    public @Nullable ByteBuffer borrow(long needed) {
        ByteBuffer open = bytes;
        if (open == null || needed > FRONT_BYTES || !loan.refersTo(null)) {
            return null;
        }
        ByteBuffer front = open.slice(0, FRONT_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        loan = new PhantomReference<>(front, null);
        return front;
    }

    /** The borrower may call this on any thread. */
    public void giveBack() {
        loan = NO_LOAN;
    }

    /** Makes the start of {@code data} visible to the driver, until the next call, and returns its address. */
    public long show(ByteBuffer data, int length) {
        if (loan.refersTo(data)) {
            return ADDRESS;
        }
        ByteBuffer open = bytes;
        if (open != null) {
            open.put(FRONT_BYTES, data, 0, length);
        }
        return ADDRESS + FRONT_BYTES;
    }

    /** A loan that was dropped counts too, since only the collector knows that no view of it is left. */
    boolean isLent() {
        return loan != NO_LOAN;
    }

    /** Lets go of the mapping. A loan stays good. */
    void close() {
        bytes = null;
    }
}
