package dev.binderemu.framework.internal.net;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Escapes text as UTF-8 bytes in the form {@code %XX}, and back. */
public final class PercentEncoding {
    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{0,2})");
    private static final HexFormat ESCAPES = HexFormat.of().withPrefix("%").withUpperCase();
    private static final String UNRESERVED = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-!.~'()*";

    private PercentEncoding() {}

    public static String encode(String text, String alsoAllowed) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (UNRESERVED.indexOf(c) >= 0 || alsoAllowed.indexOf(c) >= 0) {
                out.appendCodePoint(c);
            } else {
                ESCAPES.formatHex(out, Character.toString(c).getBytes(StandardCharsets.UTF_8));
            }
        });
        return text.contentEquals(out) ? text : out.toString();
    }

    /** Never fails. As on Android, a broken escape becomes U+FFFD and the byte that its digits make so far. */
    public static String decode(String text, boolean plusIsSpace) {
        StringBuilder out = new StringBuilder();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Matcher escape = ESCAPE.matcher(text);
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c != '%' || !escape.find(at)) {
                flush(bytes, out).append(plusIsSpace && c == '+' ? ' ' : c);
                at++;
                continue;
            }
            String digits = escape.group(1);
            at = escape.end();
            if (digits.length() < 2) {
                flush(bytes, out).append('\ufffd');
                at++;
            }
            if (at <= text.length()) {
                bytes.write(HexFormat.fromHexDigits(digits));
            }
        }
        return flush(bytes, out).toString();
    }

    private static StringBuilder flush(ByteArrayOutputStream bytes, StringBuilder out) {
        out.append(bytes.toString(StandardCharsets.UTF_8));
        bytes.reset();
        return out;
    }
}
