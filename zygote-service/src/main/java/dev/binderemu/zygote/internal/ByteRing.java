package dev.binderemu.zygote.internal;

import java.util.Arrays;

/** The last bytes of a stream, addressed by their position in the whole of it. It grows only as far as it is used. */
final class ByteRing {
    private final int limit;
    private byte[] ring = new byte[0];
    private long end;

    ByteRing(int limit) {
        this.limit = limit;
    }

    long end() {
        return end;
    }

    void append(byte[] bytes, int offset, int length) {
        if (end + length > ring.length && ring.length < limit) {
            ring = Arrays.copyOf(ring, (int) Math.min(limit, 2 * (end + length)));
        }
        for (int done = 0; done < length; ) {
            int at = (int) (end % limit);
            int part = Math.min(length - done, limit - at);
            System.arraycopy(bytes, offset + done, ring, at, part);
            done += part;
            end += part;
        }
    }

    /** What is still kept from that position on. */
    byte[] from(long position) {
        long start = Math.min(end, Math.max(position, Math.max(0, end - limit)));
        byte[] bytes = new byte[(int) (end - start)];
        int at = (int) (start % limit);
        int first = Math.min(bytes.length, limit - at);
        System.arraycopy(ring, at, bytes, 0, first);
        System.arraycopy(ring, 0, bytes, first, bytes.length - first);
        return bytes;
    }
}
