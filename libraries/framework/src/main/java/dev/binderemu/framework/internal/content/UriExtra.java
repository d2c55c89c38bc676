package dev.binderemu.framework.internal.content;

import android.content.Intent;
import android.os.Bundle;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types of extra that an Intent's URI can hold, each under its letter. */
enum UriExtra {
    STRING('S', String.class, Bundle::putString),
    BOOLEAN('B', Boolean.class, (to, key, text) -> to.putBoolean(key, Boolean.parseBoolean(text))),
    BYTE('b', Byte.class, (to, key, text) -> to.putByte(key, Byte.parseByte(text))),
    CHAR('c', Character.class, (to, key, text) -> to.putChar(key, text.charAt(0))),
    DOUBLE('d', Double.class, (to, key, text) -> to.putDouble(key, Double.parseDouble(text))),
    FLOAT('f', Float.class, (to, key, text) -> to.putFloat(key, Float.parseFloat(text))),
    INT('i', Integer.class, (to, key, text) -> to.putInt(key, Integer.parseInt(text))),
    LONG('l', Long.class, (to, key, text) -> to.putLong(key, Long.parseLong(text))),
    SHORT('s', Short.class, (to, key, text) -> to.putShort(key, Short.parseShort(text)));

    private interface Putter {
        void put(Bundle to, String key, String text);
    }

    final char letter;
    private final Class<?> type;
    private final Putter putter;

    UriExtra(char letter, Class<?> type, Putter putter) {
        this.letter = letter;
        this.type = type;
        this.putter = putter;
    }

    static Optional<UriExtra> ofLetter(char letter) {
        return Stream.of(values()).filter(extra -> extra.letter == letter).findFirst();
    }

    static Optional<UriExtra> ofValue(@Nullable Object value) {
        return Stream.of(values()).filter(extra -> extra.type.isInstance(value)).findFirst();
    }

    void put(Intent intent, String key, String text) {
        Bundle one = new Bundle();
        putter.put(one, key, text);
        intent.putExtras(one);
    }
}
