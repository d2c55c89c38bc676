package dev.binderemu.aidl.internal.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;

/** Turns a file's bytes into text with plain line feeds, whichever editor saved it. */
public final class SourceText {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /** Widest first, because the start of UTF-32 text also reads as UTF-16. */
    private static final List<Charset> WIDE =
            List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

    /** Only a comment may hold more than ASCII, so a wrong guess cannot change what the code does. */
    private static final Charset LEGACY = Charset.forName("windows-1252");

    private SourceText() {}

    public static String decode(byte[] bytes) {
        String text = WIDE.stream()
                .filter(charset -> opensIn(charset, bytes))
                .findFirst()
                .map(charset -> new String(bytes, charset))
                .orElseGet(() -> decodeNarrow(bytes));
        String unmarked = text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
        return unmarked.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Every valid file opens with a byte order mark or an ASCII character. */
    private static boolean opensIn(Charset charset, byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 8), charset);
        return start.startsWith(BYTE_ORDER_MARK) || (!start.isEmpty() && start.charAt(0) > 0 && start.charAt(0) < 0x80);
    }

    private static String decodeNarrow(byte[] bytes) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            boolean marked = new String(bytes, 0, Math.min(bytes.length, 3), UTF_8).equals(BYTE_ORDER_MARK);
            return new String(bytes, marked ? UTF_8 : LEGACY);
        }
    }
}
