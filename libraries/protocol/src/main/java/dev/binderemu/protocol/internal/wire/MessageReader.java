package dev.binderemu.protocol.internal.wire;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A reusable view of one message.
 *
 * <p>The header and the table of sections are read once, into private memory, so a peer that rewrites shared
 * memory afterwards can change the sections' bytes but not where they lie.
 */
public final class MessageReader {
    private static final ByteBuffer NOTHING = ByteBuffer.allocate(0);
    private static final int KEPT_SECTIONS = 8;
    private static final int MAX_TEXT_BYTES = 64 << 10;

    private ByteBuffer bytes = NOTHING;
    private int code;
    private int tid;
    private int value;
    private int count;
    private int[] kinds = new int[KEPT_SECTIONS];
    private int[] starts = new int[KEPT_SECTIONS];
    private int[] lengths = new int[KEPT_SECTIONS];
    private long[] keys = new long[KEPT_SECTIONS];

    /** Looks at the remaining bytes of {@code message}. */
    public MessageReader wrap(ByteBuffer message) {
        return wrap(message.slice().order(ByteOrder.LITTLE_ENDIAN), 0, message.remaining());
    }

    /** Looks at part of a little-endian buffer, whose position is neither used nor changed. */
    public MessageReader wrap(ByteBuffer buffer, int start, int length) {
        if (length < MessageLayout.HEADER_BYTES) {
            throw new MalformedMessageException("a message of " + length + " bytes is shorter than its header");
        }
        bytes = buffer;
        code = buffer.getInt(start + MessageLayout.CODE);
        tid = buffer.getInt(start + MessageLayout.TID);
        value = buffer.getInt(start + MessageLayout.VALUE);
        count = 0;
        int end = start + length;
        for (int at = start + MessageLayout.HEADER_BYTES; at < end; ) {
            at = addSection(at, end);
        }
        return this;
    }

    /** Lets go of the message's bytes, and of a table that an unusual message has made large. */
    public void forget() {
        bytes = NOTHING;
        count = 0;
        if (kinds.length > KEPT_SECTIONS) {
            resize(KEPT_SECTIONS);
        }
    }

    private int addSection(int at, int end) {
        int start = at + MessageLayout.SECTION_HEADER_BYTES;
        int length = start <= end ? bytes.getInt(at + MessageLayout.SECTION_LENGTH) : -1;
        if (length < 0 || length > end - start) {
            throw new MalformedMessageException("section " + count + " runs past the end of its message");
        }
        if (count == kinds.length) {
            grow();
        }
        kinds[count] = bytes.getInt(at + MessageLayout.SECTION_KIND);
        keys[count] = bytes.getLong(at + MessageLayout.SECTION_KEY);
        starts[count] = start;
        lengths[count++] = length;
        return start + MessageLayout.padded(length);
    }

    private void grow() {
        if (count >= MessageLayout.MAX_SECTIONS) {
            throw new MalformedMessageException("a message has more than " + MessageLayout.MAX_SECTIONS + " sections");
        }
        resize(count * 2);
    }

    private void resize(int sections) {
        kinds = Arrays.copyOf(kinds, sections);
        starts = Arrays.copyOf(starts, sections);
        lengths = Arrays.copyOf(lengths, sections);
        keys = Arrays.copyOf(keys, sections);
    }

    /** The {@link Op}'s number in a request, the errno in a response. */
    public int code() {
        return code;
    }

    public int tid() {
        return tid;
    }

    public int value() {
        return value;
    }

    /** The index of the first section of this kind at or after {@code from}, or -1. */
    public int find(Section kind, int from) {
        for (int index = from; index < count; index++) {
            if (kinds[index] == kind.ordinal()) {
                return index;
            }
        }
        return -1;
    }

    public long key(int section) {
        return keys[section];
    }

    /** A little-endian view of a section, valid as long as the message's own bytes are. */
    public ByteBuffer bytes(int section) {
        return slice(starts[section], lengths[section]);
    }

    /** A view of the argument, empty if there is none. */
    public ByteBuffer argument() {
        int section = find(Section.ARGUMENT, 0);
        return section < 0 ? slice(0, 0) : bytes(section);
    }

    /** A view of the memory at {@code address}, or null unless one section holds all of it. */
    public @Nullable ByteBuffer memory(long address, int length) {
        for (int index = find(Section.MEMORY, 0); index >= 0; index = find(Section.MEMORY, index + 1)) {
            long skip = address - keys[index];
            if (skip >= 0 && length >= 0 && skip <= (long) lengths[index] - length) {
                return slice(starts[index] + (int) skip, length);
            }
        }
        return length == 0 ? slice(0, 0) : null;
    }

    /** The start of the first text section, if there is one. Parsed, a whole frame of text could fill a heap. */
    public @Nullable String text() {
        int section = find(Section.TEXT, 0);
        return section < 0
                ? null
                : StandardCharsets.UTF_8
                        .decode(slice(starts[section], Math.min(lengths[section], MAX_TEXT_BYTES)))
                        .toString();
    }

    private ByteBuffer slice(int start, int length) {
        return bytes.slice(start, length).order(ByteOrder.LITTLE_ENDIAN);
    }
}
