package dev.binderemu.runtime.internal.parcel;

import java.io.ByteArrayOutputStream;

/**
 * UTF-8 as Android's runtime has it, which carries every Java string unharmed: U+0000 takes two bytes and a lone
 * surrogate three. The JDK has neither this form nor a way to ask for it.
 */
final class ArtUtf8 {
    private static final int[] LEAD_BITS = {0x00, 0xc0, 0xe0, 0xf0};
    private static final char REPLACEMENT = 0xfffd;

    private ArtUtf8() {}

    static byte[] encode(String text) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(text.length());
        for (int i = 0; i < text.length(); ) {
            int codePoint = text.codePointAt(i);
            i += Character.charCount(codePoint);
            int trailing = trailingBytesFor(codePoint);
            out.write(LEAD_BITS[trailing] | codePoint >> 6 * trailing);
            while (trailing-- > 0) {
                out.write(0x80 | (codePoint >> 6 * trailing & 0x3f));
            }
        }
        return out.toByteArray();
    }

    static String decode(byte[] bytes) {
        StringBuilder text = new StringBuilder(bytes.length);
        for (int i = 0; i < bytes.length; ) {
            int lead = bytes[i++] & 0xff;
            int trailing = lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : lead >= 0xc0 ? 1 : 0;
            int codePoint = lead & ~LEAD_BITS[trailing];
            for (; trailing > 0 && i < bytes.length && (bytes[i] & 0xc0) == 0x80; trailing--) {
                codePoint = codePoint << 6 | (bytes[i++] & 0x3f);
            }
            boolean valid = trailing == 0 && (lead & 0xc0) != 0x80 && Character.isValidCodePoint(codePoint);
            text.appendCodePoint(valid ? codePoint : REPLACEMENT);
        }
        return text.toString();
    }

    private static int trailingBytesFor(int codePoint) {
        if (codePoint < 0x800) {
            return codePoint > 0 && codePoint < 0x80 ? 0 : 1;
        }
        return codePoint < 0x10000 ? 2 : 3;
    }
}
