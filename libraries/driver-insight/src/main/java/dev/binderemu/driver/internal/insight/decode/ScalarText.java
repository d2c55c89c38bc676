package dev.binderemu.driver.internal.insight.decode;

import dev.binderemu.driver.internal.insight.text.Wording;
import dev.binderemu.protocol.internal.abi.ObjectType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.HexFormat;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads and spells the values that hold no others. */
final class ScalarText {
    private static final int MAX_BYTES_SHOWN = 32;
    private static final int MAX_NUMBER_BYTES = 256;
    private static final int PLAIN_TEXT = 1;

    private ScalarText() {}

    /** Null if the type is no scalar. */
    static @Nullable String read(String type, PayloadCursor in) throws UnreadableException {
        try {
            return switch (type) {
                case "void" -> "void";
                case "boolean" -> String.valueOf(in.readInt() != 0);
                case "byte" -> String.valueOf((byte) in.readInt());
                case "short" -> String.valueOf((short) in.readInt());
                case "char" -> quote(String.valueOf((char) in.readInt()), '\'');
                case "int" -> String.valueOf(in.readInt());
                case "flags" -> "0x" + Integer.toHexString(in.readInt());
                case "long" -> String.valueOf(in.readLong());
                case "float" -> String.valueOf(Float.intBitsToFloat(in.readInt()));
                case "double" -> String.valueOf(Double.longBitsToDouble(in.readLong()));
                case "String" -> string(in.readString(2));
                case "string8" -> string(in.readString(1));
                case "text" -> charSequence(in);
                case "bytes" -> bytes(in);
                case "binder" -> binder(in);
                case "fd" -> descriptor(in);
                case "pfd" -> descriptorWithChannel(in);
                case "component" -> component(in);
                case "serializable" -> name(in) + "{serialized}";
                case "uuid" -> new UUID(in.readLong(), in.readLong()).toString();
                case "biginteger" -> integer(in).toString();
                case "bigdecimal" -> new BigDecimal(integer(in), in.readInt()).toString();
                case "instant" -> instant(in);
                case "zoned" -> instant(in) + "[" + name(in) + "]";
                case "duration" ->
                    Duration.ofSeconds(in.readLong(), in.readInt()).toString();
                case "yearmonth" -> YearMonth.of(in.readInt(), in.readInt()).toString();
                default -> null;
            };
        } catch (DateTimeException | ArithmeticException | NumberFormatException e) {
            throw UnreadableException.malformed("no valid " + type);
        }
    }

    static String string(PayloadCursor.@Nullable Text text) {
        if (text == null) {
            return "null";
        }
        return quote(text.start(), '"') + (text.whole() ? "" : "… (length " + text.length() + ")");
    }

    /** A string that names something, without quotes. */
    static String name(PayloadCursor in) throws UnreadableException {
        PayloadCursor.Text text = in.readString(2);
        if (text != null && !text.whole()) {
            throw UnreadableException.cutOff();
        }
        return text == null ? "null" : Wording.plain(text.start());
    }

    private static String quote(String text, char mark) {
        StringBuilder quoted = new StringBuilder().append(mark);
        text.codePoints().forEach(point -> {
            switch (Character.getType(point)) {
                case Character.CONTROL,
                        Character.FORMAT,
                        Character.SURROGATE,
                        Character.LINE_SEPARATOR,
                        Character.PARAGRAPH_SEPARATOR -> quoted.append(escape(point));
                default ->
                    quoted.append(point == mark || point == '\\' ? "\\" : "").appendCodePoint(point);
            }
        });
        return quoted.append(mark).toString();
    }

    private static String escape(int point) {
        return switch (point) {
            case '\n' -> "\\n";
            case '\t' -> "\\t";
            default -> "\\u%04x".formatted(point);
        };
    }

    private static String charSequence(PayloadCursor in) throws UnreadableException {
        int kind = in.readInt();
        PayloadCursor.Text text = in.readString(1);
        if (kind != PLAIN_TEXT && text != null && in.readInt() != 0) {
            throw UnreadableException.malformed(string(text) + " with spans");
        }
        return string(text);
    }

    private static String bytes(PayloadCursor in) throws UnreadableException {
        int length = in.readInt();
        if (length == -1) {
            return "null";
        }
        byte[] kept = in.readBytes(length);
        int shown = Math.min(kept.length, MAX_BYTES_SHOWN);
        return "byte[" + length + "]{" + HexFormat.of().formatHex(kept, 0, shown) + (shown < length ? "…}" : "}");
    }

    private static String binder(PayloadCursor in) throws UnreadableException {
        int type = in.readInt();
        if (type != ObjectType.BINDER.tag() && type != ObjectType.HANDLE.tag()) {
            throw UnreadableException.malformed("no binder");
        }
        long value = objectValue(in);
        in.readInt(); // Its stability.
        if (type == ObjectType.HANDLE.tag()) {
            return "binder(handle " + (int) value + ")";
        }
        return value == 0 ? "null" : "binder(0x" + Long.toHexString(value) + ")";
    }

    private static String descriptor(PayloadCursor in) throws UnreadableException {
        if (in.readInt() != ObjectType.FD.tag()) {
            throw UnreadableException.malformed("no file descriptor");
        }
        return "fd(" + (int) objectValue(in) + ")";
    }

    private static String descriptorWithChannel(PayloadCursor in) throws UnreadableException {
        boolean hasChannel = in.readInt() != 0;
        String file = descriptor(in);
        if (hasChannel) {
            descriptor(in);
        }
        return file;
    }

    /** Reads the flags, the value and the cookie that follow a flat object's type. */
    private static long objectValue(PayloadCursor in) throws UnreadableException {
        in.readInt();
        long value = in.readLong();
        in.readLong();
        return value;
    }

    private static String component(PayloadCursor in) throws UnreadableException {
        if (in.peekInt() == -1) {
            return name(in);
        }
        return name(in) + "/" + name(in);
    }

    private static BigInteger integer(PayloadCursor in) throws UnreadableException {
        int length = in.readInt();
        byte[] bytes = in.readBytes(length);
        if (bytes.length < length || length > MAX_NUMBER_BYTES) {
            throw UnreadableException.cutOff();
        }
        return new BigInteger(bytes);
    }

    private static String instant(PayloadCursor in) throws UnreadableException {
        return Instant.ofEpochSecond(in.readLong(), in.readInt()).toString();
    }
}
