package dev.binderemu.runtime.internal.parcel;

import android.os.Bundle;
import android.os.IBinder;
import android.os.Parcelable;
import android.os.PersistableBundle;
import android.util.Size;
import android.util.SizeF;
import android.util.SparseArray;
import android.util.SparseBooleanArray;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tags of {@code Parcel.writeValue}. A value takes the first that fits, so the order matters. */
enum ValueType {
    NULL(-1, Void.class),
    STRING(0, String.class),
    INTEGER(1, Integer.class),
    MAP(2, Map.class),
    BUNDLE(3, Bundle.class),
    PERSISTABLE_BUNDLE(25, PersistableBundle.class),
    SIZE_F(27, SizeF.class),
    PARCELABLE(4, Parcelable.class),
    SHORT(5, Short.class),
    LONG(6, Long.class),
    FLOAT(7, Float.class),
    DOUBLE(8, Double.class),
    BOOLEAN(9, Boolean.class),
    CHAR_SEQUENCE(10, CharSequence.class),
    LIST(11, List.class),
    SPARSE_ARRAY(12, SparseArray.class),
    BOOLEAN_ARRAY(23, boolean[].class),
    BYTE_ARRAY(13, byte[].class),
    STRING_ARRAY(14, String[].class),
    CHAR_SEQUENCE_ARRAY(24, CharSequence[].class),
    BINDER(15, IBinder.class),
    PARCELABLE_ARRAY(16, Parcelable[].class),
    INT_ARRAY(18, int[].class),
    LONG_ARRAY(19, long[].class),
    BYTE(20, Byte.class),
    SIZE(26, Size.class),
    DOUBLE_ARRAY(28, double[].class),
    CHAR(29, Character.class),
    SHORT_ARRAY(30, short[].class),
    CHAR_ARRAY(31, char[].class),
    FLOAT_ARRAY(32, float[].class),
    OBJECT_ARRAY(17, Object[].class),
    SERIALIZABLE(21, Serializable.class),
    SPARSE_BOOLEAN_ARRAY(22, SparseBooleanArray.class);

    private static final ValueType[] ALL = values();

    private final int tag;
    private final Class<?> javaType;

    ValueType(int tag, Class<?> javaType) {
        this.tag = tag;
        this.javaType = javaType;
    }

    int tag() {
        return tag;
    }

    Class<?> javaType() {
        return javaType;
    }

    /** Whether a size follows the tag. These are the values that may need an app's classes, and so are read lazily. */
    boolean isSized() {
        return switch (this) {
            case MAP, PARCELABLE, LIST, SPARSE_ARRAY, PARCELABLE_ARRAY, OBJECT_ARRAY, SERIALIZABLE -> true;
            default -> false;
        };
    }

    static ValueType of(@Nullable Object value) {
        if (value == null) {
            return NULL;
        }
        for (ValueType type : ALL) {
            if (type.isWrittenFor(value)) {
                return type;
            }
        }
        throw new IllegalArgumentException("Parcel: unknown type for value " + value);
    }

    static @Nullable ValueType ofTag(int tag) {
        for (ValueType type : ALL) {
            if (type.tag == tag) {
                return type;
            }
        }
        return null;
    }

    private boolean isWrittenFor(Object value) {
        return switch (this) {
            // An array of a narrower type would come back as Object[], so it goes as a Serializable.
            case OBJECT_ARRAY -> value.getClass() == Object[].class;
            // Android reads this tag but never writes it.
            case SPARSE_BOOLEAN_ARRAY -> false;
            default -> javaType.isInstance(value);
        };
    }
}
