package dev.binderemu.driverclient.internal.transport;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * One direction of a thread's shared-memory connection: a slot for one frame, and the words that hand it over.
 *
 * <p>A thread has one request in flight, so one slot does a ring's work and a frame never wraps. The writer posts and
 * then looks whether the reader sleeps. The reader says that it sleeps and then looks for a post. Both use volatile
 * accesses, so at least one of them sees the other.
 */
public final class Mailbox {
    /** The frame starts here, so that the message behind its 6-byte header is aligned. */
    public static final int FRAME_START = 2;

    public static final int MESSAGE_START = FRAME_START + Frames.HEADER_BYTES;

    private static final int CONTROL_BYTES = 64;
    private static final int BYTES = (4 << 20) + (256 << 10);
    /** Where the requests begin, behind the responses. */
    public static final int REQUESTS_START = BYTES;

    /** Where a request's frame lies in the file. */
    public static final int REQUEST_FRAME = REQUESTS_START + CONTROL_BYTES + FRAME_START;

    public static final int MAX_FRAME_BYTES = BYTES - CONTROL_BYTES - FRAME_START;

    /** Where the thread's {@link SendWindow} begins, behind the requests. */
    public static final int WINDOW_START = 2 * BYTES;

    /** The size of the file. It is sparse: only pages that were written take memory. */
    public static final int FILE_BYTES = WINDOW_START + SendWindow.BYTES;

    private static final int POSTED = 0;
    private static final int LENGTH = 4;
    private static final int READER_SLEEPS = 8;
    private static final int SERVED = 12;
    private static final VarHandle WORD = MethodHandles.byteBufferViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    private final ByteBuffer control;
    private final ByteBuffer slot;
    /** How many frames this side has posted or taken. Kept here, where the other side cannot change it. */
    private int count;

    private Mailbox(ByteBuffer file, int start) {
        control = file.slice(start, CONTROL_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        slot = file.slice(start + CONTROL_BYTES, BYTES - CONTROL_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    }

    public static Mailbox responses(ByteBuffer file) {
        return new Mailbox(file, 0);
    }

    public static Mailbox requests(ByteBuffer file) {
        return new Mailbox(file, REQUESTS_START);
    }

    public ByteBuffer slot() {
        return slot;
    }

    /** Hands over the frame in the slot, and returns whether the reader has to be woken. */
    public boolean post(int length) {
        control.putInt(LENGTH, length);
        WORD.setVolatile(control, POSTED, ++count);
        return (int) WORD.getVolatile(control, READER_SLEEPS) != 0;
    }

    public boolean post(byte[] frame) {
        return post(frame, frame.length);
    }

    public boolean post(byte[] frame, int length) {
        slot.put(FRAME_START, frame, 0, length);
        return post(length);
    }

    public boolean hasFrame() {
        return (int) WORD.getVolatile(control, POSTED) != count;
    }

    /** Takes the posted frame and returns its length, or -1 if the writer claims one that the slot cannot hold. */
    public int take() {
        count = (int) WORD.getVolatile(control, POSTED);
        int length = control.getInt(LENGTH);
        return length >= 0 && length <= MAX_FRAME_BYTES ? length : -1;
    }

    /** The reader has acted on the frame that it took. */
    public void markServed() {
        WORD.setRelease(control, SERVED, count);
    }

    /** Whether a posted frame still waits for its reader to act on it. Any thread may ask. */
    public boolean hasUnservedFrame() {
        return (int) WORD.getVolatile(control, POSTED) != (int) WORD.getVolatile(control, SERVED);
    }

    /** After saying true, the reader must look at {@link #hasFrame()} once more before it blocks. */
    public void readerSleeps(boolean sleeps) {
        WORD.setVolatile(control, READER_SLEEPS, sleeps ? 1 : 0);
    }
}
