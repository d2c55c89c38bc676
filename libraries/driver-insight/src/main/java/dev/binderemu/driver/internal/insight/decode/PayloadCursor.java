package dev.binderemu.driver.internal.insight.decode;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A position in a payload. It tells bytes that were never sent from bytes that were not kept. */
final class PayloadCursor {
    private final ByteBuffer kept;
    private long position;
    private long end;

    /** @param length in code units, of which {@code start} may have fewer */
    record Text(String start, int length, boolean whole) {}

    PayloadCursor(Payload payload) {
        kept = ByteBuffer.wrap(payload.head()).order(ByteOrder.LITTLE_ENDIAN);
        end = payload.size() < 0 ? Long.MAX_VALUE : payload.size();
    }

    long position() {
        return position;
    }

    /** The bytes up to the end of the payload, or of the sized value that is being read. */
    long remaining() {
        return end - position;
    }

    /** Confines reading to the next bytes, and returns what {@link #leave} needs. */
    long enter(long bytes) throws UnreadableException {
        require(bytes);
        long outer = end;
        end = position + bytes;
        return outer;
    }

    void leave(long outer) {
        position = end;
        end = outer;
    }

    int peekInt() throws UnreadableException {
        int value = readInt();
        position -= Integer.BYTES;
        return value;
    }

    int readInt() throws UnreadableException {
        return kept.getInt(take(Integer.BYTES));
    }

    long readLong() throws UnreadableException {
        return kept.getLong(take(Long.BYTES));
    }

    /** Passes this many bytes and their padding, and returns those that were kept. */
    byte[] readBytes(long count) throws UnreadableException {
        require(count);
        byte[] bytes = new byte[(int) Math.max(0, Math.min(count, kept.limit() - position))];
        if (bytes.length > 0) {
            kept.get((int) position, bytes);
        }
        position += Math.min(remaining(), (count + 3) & ~3L);
        return bytes;
    }

    /** @param unit 2 for UTF-16, and 1 for UTF-8 */
    @Nullable
    Text readString(int unit) throws UnreadableException {
        int length = readInt();
        if (length == -1) {
            return null;
        }
        require((long) length * unit);
        byte[] bytes = readBytes((length + 1L) * unit);
        int units = Math.min(length, bytes.length / unit);
        String start = unit == 1
                ? new String(bytes, 0, units, StandardCharsets.UTF_8)
                : ByteBuffer.wrap(bytes, 0, 2 * units)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asCharBuffer()
                        .toString();
        return new Text(start, length, units == length);
    }

    /** Whether the next bytes have the shape of a UTF-16 string that is not empty. */
    boolean looksLikeString() throws UnreadableException {
        int length = peekInt();
        long terminator = position + Integer.BYTES + 2L * length;
        if (length <= 0 || terminator + 2 > Math.min(end, kept.limit()) || kept.getChar((int) terminator) != 0) {
            return false;
        }
        for (int at = (int) position + Integer.BYTES; at < terminator; at += 2) {
            if (kept.getChar(at) < ' ') {
                return false;
            }
        }
        // One character and its terminator look just like a small number.
        return length > 1;
    }

    private int take(int bytes) throws UnreadableException {
        if (remaining() < bytes) {
            throw UnreadableException.malformed("missing");
        }
        if (position + bytes > kept.limit()) {
            throw UnreadableException.cutOff();
        }
        position += bytes;
        return (int) position - bytes;
    }

    private void require(long bytes) throws UnreadableException {
        if (bytes < 0 || bytes > remaining()) {
            throw UnreadableException.malformed("claims " + bytes + " bytes, and " + remaining() + " are left");
        }
    }
}
