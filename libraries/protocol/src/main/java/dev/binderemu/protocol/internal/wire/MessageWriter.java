package dev.binderemu.protocol.internal.wire;

import dev.binderemu.protocol.internal.abi.Errno;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Builds one message after another, in place, behind some room that is kept for the transport's frame header. */
public final class MessageWriter {
    private static final int FIRST_CAPACITY = 512;

    private final int start;
    private final boolean growable;
    private ByteBuffer bytes;
    private int end;

    /** Writes into an array of its own, which grows. */
    public MessageWriter(int headroom) {
        this(ByteBuffer.allocate(FIRST_CAPACITY), headroom, true);
    }

    /** Writes into {@code fixed}. A section that does not fit is refused with an exception. */
    public MessageWriter(ByteBuffer fixed, int headroom) {
        this(fixed, headroom, false);
    }

    private MessageWriter(ByteBuffer bytes, int headroom, boolean growable) {
        this.bytes = bytes.duplicate().order(ByteOrder.LITTLE_ENDIAN);
        this.start = headroom;
        this.end = headroom;
        this.growable = growable;
    }

    /** Starts a request. For an ioctl, {@code value} is its number. */
    public MessageWriter request(Op op, int tid, int value) {
        return begin(op.ordinal(), tid, value);
    }

    /** Starts a response. */
    public MessageWriter response(Errno errno, int tid, int value) {
        return begin(errno.number(), tid, value);
    }

    /** Starts over with a copy of a whole message. */
    public MessageWriter copy(ByteBuffer message) {
        ensureCapacity(start + message.capacity());
        bytes.put(start, message, 0, message.capacity());
        end = start + message.capacity();
        return this;
    }

    private MessageWriter begin(int code, int tid, int value) {
        bytes.putInt(start + MessageLayout.CODE, code).putInt(start + MessageLayout.TID, tid);
        bytes.putLong(start + MessageLayout.VALUE, Integer.toUnsignedLong(value));
        end = start + MessageLayout.HEADER_BYTES;
        return this;
    }

    /** Adds a section and returns a little-endian view of it, to be filled before the next one is added. */
    public ByteBuffer add(Section kind, long key, int length) {
        int at = reserve(kind, key, length);
        return bytes.slice(at, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Adds a copy of part of {@code source}, whose position is neither used nor changed. */
    public MessageWriter add(Section kind, long key, ByteBuffer source, int index, int length) {
        int at = reserve(kind, key, length);
        bytes.put(at, source, index, length);
        return this;
    }

    public MessageWriter add(Section kind, long key, byte[] source) {
        return add(kind, key, ByteBuffer.wrap(source), 0, source.length);
    }

    public MessageWriter text(String text) {
        return add(Section.TEXT, 0, text.getBytes(StandardCharsets.UTF_8));
    }

    private void ensureCapacity(int needed) {
        if (needed >= 0 && needed <= bytes.capacity()) {
            return;
        }
        if (!growable || needed < 0) {
            throw new IllegalArgumentException("a message does not fit into " + (bytes.capacity() - start) + " bytes");
        }
        bytes = ByteBuffer.allocate(Math.max(needed + FIRST_CAPACITY, bytes.capacity() * 2))
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(0, bytes, 0, end);
    }

    private int reserve(Section kind, long key, int length) {
        int at = end + MessageLayout.SECTION_HEADER_BYTES;
        int next = at + MessageLayout.padded(length);
        ensureCapacity(next);
        bytes.putLong(next - Long.BYTES, 0);
        bytes.putInt(end + MessageLayout.SECTION_KIND, kind.ordinal())
                .putInt(end + MessageLayout.SECTION_LENGTH, length);
        bytes.putLong(end + MessageLayout.SECTION_KEY, key);
        end = next;
        return at;
    }

    /** The buffer that holds the headroom and the message, up to {@link #end()}. */
    public ByteBuffer buffer() {
        return bytes;
    }

    public int end() {
        return end;
    }

    /** A view of the message alone, valid until the next one starts. */
    public ByteBuffer message() {
        return bytes.slice(start, end - start).order(ByteOrder.LITTLE_ENDIAN);
    }
}
