package dev.binderemu.cli.internal.shell;

import android.os.DeadObjectException;
import android.os.RemoteException;
import dev.binderemu.runtime.internal.parcel.ParcelBuffer;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Objects;

/** A reply as Android 14's {@code service call} prints it: little-endian words beside their bytes as text. */
public final class ParcelText {
    /** The reply to a code that the service does not know. */
    public static final String UNKNOWN_TRANSACTION = error(-74, "Not a data message");

    private static final int LINE_BYTES = 16;
    private static final int WORD_BYTES = 4;
    private static final int OBJECT_VALUE_OFFSET = 8;

    private ParcelText() {}

    public static String of(ParcelBuffer parcel) {
        if (parcel.length() == 0) {
            return "Parcel(NULL)";
        }
        ByteBuffer bytes = parcel.bytes();
        StringBuilder text = new StringBuilder("Parcel(\t").append(hexDump(bytes, parcel.length()));
        for (int index = 0; index < parcel.objectCount(); index++) {
            int at = parcel.objectOffset(index);
            String type = "" + (char) bytes.get(at + 3) + (char) bytes.get(at + 2) + (char) bytes.get(at + 1);
            String value = Long.toUnsignedString(bytes.getLong(at + OBJECT_VALUE_OFFSET));
            text.append("Object #%s @ 0x%x: '%s' = %s".formatted(index, at, type, value));
        }
        return text.append(')').toString();
    }

    /** Java has one exception for a dead target and a refused small call, which only its message tells apart. */
    public static String of(RemoteException failure) {
        boolean dead = failure instanceof DeadObjectException
                && !Objects.toString(failure.getMessage()).startsWith("Transaction failed");
        return dead ? error(-32, "Broken pipe") : error(Integer.MIN_VALUE + 2, "Unknown error 2147483646");
    }

    private static String error(long status, String meaning) {
        return "Parcel(Error: 0x%x \"%s\")".formatted(status, meaning);
    }

    private static String hexDump(ByteBuffer bytes, int length) {
        if (length <= LINE_BYTES) {
            return line(bytes, 0, length, "");
        }
        StringBuilder lines = new StringBuilder();
        for (int start = 0; start < length; start += LINE_BYTES) {
            lines.append("\n0x%08x: ".formatted(start)).append(line(bytes, start, length, " "));
        }
        return lines.toString();
    }

    /** @param filler what stands for each character of a byte past the end */
    private static String line(ByteBuffer bytes, int start, int length, String filler) {
        StringBuilder words = new StringBuilder();
        StringBuilder letters = new StringBuilder();
        for (int word = start; word < start + LINE_BYTES; word += WORD_BYTES) {
            int present = Math.max(0, Math.min(WORD_BYTES, length - word));
            for (int index = 0; index < present; index++) {
                byte value = bytes.get(word + index);
                words.append(HexFormat.of().toHexDigits(bytes.get(word + present - 1 - index)));
                letters.append(value >= ' ' && value <= '~' ? (char) value : '.');
            }
            words.append(filler.repeat(2 * (WORD_BYTES - present))).append(' ');
            letters.append(filler.repeat(WORD_BYTES - present));
        }
        return words + "'" + letters + "'";
    }
}
