package dev.binderemu.runtime.internal.parcel;

import static dev.binderemu.runtime.internal.parcel.ParcelBuffer.UNREADABLE;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Strings: a length or -1, the code units, and a terminating zero. One that is cut short reads as null. */
public final class Strings {
    private Strings() {}

    public static void writeUtf16(ParcelBuffer buffer, @Nullable String value) {
        if (value == null) {
            buffer.writeInt(-1);
            return;
        }
        int length = value.length();
        buffer.writeInt(length);
        int at = buffer.reserve(2L * length + 2);
        ByteBuffer bytes = buffer.bytes();
        for (int i = 0; i < length; i++) {
            bytes.putChar(at + 2 * i, value.charAt(i));
        }
        bytes.putChar(at + 2 * length, '\0');
        buffer.wrote(at - Integer.BYTES, String.class);
    }

    public static @Nullable String readUtf16(ParcelBuffer buffer) {
        int length = buffer.readInt();
        int at = takeUtf16(buffer, length);
        if (at == UNREADABLE) {
            return null;
        }
        ByteBuffer bytes = buffer.bytes();
        char[] chars = new char[length];
        for (int i = 0; i < length; i++) {
            chars[i] = bytes.getChar(at + 2 * i);
        }
        buffer.keepAlive();
        return new String(chars);
    }

    /** Reads a string without making one, and tells whether it was {@code expected}. */
    public static boolean skipUtf16(ParcelBuffer buffer, String expected) {
        int length = buffer.readInt();
        int at = takeUtf16(buffer, length);
        boolean same = at != UNREADABLE && length == expected.length();
        ByteBuffer bytes = buffer.bytes();
        for (int i = 0; same && i < length; i++) {
            same = bytes.getChar(at + 2 * i) == expected.charAt(i);
        }
        buffer.keepAlive();
        return same;
    }

    private static int takeUtf16(ParcelBuffer buffer, int length) {
        int at = length < 0 ? UNREADABLE : buffer.take(2L * length + 2);
        return at != UNREADABLE && buffer.bytes().getChar(at + 2 * length) == 0 ? at : UNREADABLE;
    }

    public static void writeUtf8(ParcelBuffer buffer, @Nullable String value) {
        if (value == null) {
            buffer.writeInt(-1);
            return;
        }
        byte[] encoded = ArtUtf8.encode(value);
        buffer.writeInt(encoded.length);
        int at = buffer.reserve(encoded.length + 1L);
        buffer.bytes().put(at, encoded).put(at + encoded.length, (byte) 0);
        buffer.wrote(at - Integer.BYTES, String.class);
    }

    public static @Nullable String readUtf8(ParcelBuffer buffer) {
        int length = buffer.readInt();
        int at = length < 0 ? UNREADABLE : buffer.take(length + 1L);
        if (at == UNREADABLE || buffer.bytes().get(at + length) != 0) {
            return null;
        }
        byte[] encoded = new byte[length];
        buffer.bytes().get(at, encoded);
        buffer.keepAlive();
        return ArtUtf8.decode(encoded);
    }
}
