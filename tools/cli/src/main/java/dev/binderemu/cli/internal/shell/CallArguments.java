package dev.binderemu.cli.internal.shell;

import android.os.Parcel;
import android.os.ParcelFileDescriptor;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** The typed values after {@code service call NAME CODE}. */
public final class CallArguments {
    private interface Value {
        void writeTo(Parcel data) throws IOException;
    }

    private final List<Value> values = new ArrayList<>();

    /** @throws IllegalArgumentException if a word is not what its place needs */
    public CallArguments(List<String> words) {
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String type = rest.next();
            if (type.equals("null")) {
                values.add(data -> data.writeStrongBinder(null));
            } else if (!List.of("i32", "i64", "f", "d", "s16", "fd").contains(type)) {
                throw new IllegalArgumentException("'" + type + "' is not i32, i64, f, d, s16, null or fd");
            } else if (rest.hasNext()) {
                values.add(parse(type, rest.next()));
            } else {
                throw new IllegalArgumentException("No value supplied for '" + type + "'");
            }
        }
    }

    private static Value parse(String type, String text) {
        try {
            return switch (type) {
                case "i32" -> int32(text.startsWith("-") ? Integer.parseInt(text) : Integer.parseUnsignedInt(text));
                case "i64" -> int64(text.startsWith("-") ? Long.parseLong(text) : Long.parseUnsignedLong(text));
                case "f" -> int32(Float.floatToIntBits(Float.parseFloat(text)));
                case "d" -> int64(Double.doubleToLongBits(Double.parseDouble(text)));
                case "s16" -> data -> data.writeString(text);
                default -> data -> writeFile(data, new File(text));
            };
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("'" + text + "' is not a decimal number that fits '" + type + "'", e);
        }
    }

    private static Value int32(int bits) {
        return data -> data.writeInt(bits);
    }

    private static Value int64(long bits) {
        return data -> data.writeLong(bits);
    }

    static void writeFile(Parcel data, File path) throws IOException {
        try (ParcelFileDescriptor file = ParcelFileDescriptor.open(path, ParcelFileDescriptor.MODE_READ_ONLY)) {
            data.writeFileDescriptor(file.getFileDescriptor());
        }
    }

    public void writeTo(Parcel data) throws IOException {
        for (Value value : values) {
            value.writeTo(data);
        }
    }
}
