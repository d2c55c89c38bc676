package dev.binderemu.runtime.internal.parcel;

import android.os.BadParcelableException;
import android.os.Parcel;
import android.os.Parcelable;
import android.util.Log;
import android.util.SparseArray;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads tagged values, and containers of them. Wherever a class is required, null means any, and the caller then takes
 * the type on trust, as Android's raw types do.
 */
public final class ValueReader {
    private final Parcel parcel;
    private final ParcelBuffer buffer;
    private final @Nullable ClassLoader loader;

    public ValueReader(Parcel parcel, @Nullable ClassLoader loader) {
        this.parcel = parcel;
        this.buffer = ParcelAccess.buffer(parcel);
        this.loader = loader;
    }

    public <T> @Nullable T read(@Nullable Class<? extends T> required) {
        return read(required, null);
    }

    /** @param item what the elements must be, if the value is a container */
    @SuppressWarnings("unchecked")
    <T> @Nullable T read(@Nullable Class<? extends T> required, @Nullable Class<?> item) {
        ValueType type = readType();
        if (!type.isSized()) {
            return (T) readChecked(type, required, item);
        }
        int written = buffer.readInt();
        long before = buffer.consumed();
        Object value = readChecked(type, required, item);
        long consumed = buffer.consumed() - before;
        if (consumed != written) {
            // The class stands for the value, whose toString may fail now that it has been misread.
            String what = value == null ? "null" : value.getClass().getName();
            Log.wtf(
                    "Parcel",
                    "Unparcelling of " + what + " of type VAL_" + type.name().replace("_", "") + "  consumed "
                            + consumed + " bytes, but " + written + " expected.",
                    new Throwable());
        }
        return (T) value;
    }

    /** Reads a plain value, but only cuts out one that could need an app's classes, as a {@link LazyValue}. */
    public @Nullable Object readLazily() {
        int start = buffer.position();
        ValueType type = readType();
        if (!type.isSized()) {
            return readChecked(type, null, null);
        }
        int size = buffer.readInt();
        if (size < 0 || size > buffer.available()) {
            throw new BadParcelableException("A value at offset " + start + " claims " + size + " bytes, where the"
                    + " Parcel has " + buffer.available());
        }
        int end = buffer.position() + size;
        buffer.setPosition(start);
        return new LazyValue(ParcelSlice.cut(parcel, end - start), loader);
    }

    public <T> @Nullable ArrayList<T> readList(@Nullable Class<? extends T> item) {
        return Sequences.createList(buffer, () -> read(item));
    }

    /** Returns false if the map is null. */
    public <K, V> boolean readMap(
            Map<? super K, ? super V> map, @Nullable Class<? extends K> key, @Nullable Class<? extends V> value) {
        return Sequences.forEach(buffer, () -> map.put(this.<K>read(key), this.<V>read(value)));
    }

    public <K, V> @Nullable HashMap<K, V> readHashMap(
            @Nullable Class<? extends K> key, @Nullable Class<? extends V> value) {
        HashMap<K, V> map = new HashMap<>();
        return this.<K, V>readMap(map, key, value) ? map : null;
    }

    public <T> @Nullable SparseArray<T> readSparseArray(@Nullable Class<? extends T> item) {
        SparseArray<T> array = new SparseArray<>();
        return Sequences.forEach(buffer, () -> array.append(buffer.readInt(), read(item))) ? array : null;
    }

    public <T> T @Nullable [] readArray(@Nullable Class<T> item) {
        return Sequences.createArray(buffer, arraysOf(item, Object.class), () -> read(item));
    }

    public <T> T @Nullable [] readParcelableArray(@Nullable Class<T> item) {
        return Sequences.createArray(
                buffer, arraysOf(item, Parcelable.class), () -> Parcelables.read(parcel, loader, item));
    }

    private ValueType readType() {
        int at = buffer.position();
        int tag = buffer.readInt();
        ValueType type = ValueType.ofTag(tag);
        if (type == null) {
            throw new BadParcelableException(
                    "Parcel " + parcel + ": Unmarshalling unknown type code " + tag + " at offset " + at);
        }
        return type;
    }

    private @Nullable Object readChecked(ValueType type, @Nullable Class<?> required, @Nullable Class<?> item) {
        buffer.nesting().enter();
        try {
            Object value = readContent(type, required, item);
            if (value != null) {
                NamedClasses.requireType(value.getClass(), required);
            }
            return value;
        } finally {
            buffer.nesting().leave();
        }
    }

    private @Nullable Object readContent(ValueType type, @Nullable Class<?> required, @Nullable Class<?> item) {
        return switch (type) {
            case NULL -> null;
            case STRING -> parcel.readString();
            case INTEGER -> parcel.readInt();
            case SHORT -> (short) parcel.readInt();
            case BYTE -> parcel.readByte();
            case CHAR -> (char) parcel.readInt();
            case LONG -> parcel.readLong();
            case FLOAT -> parcel.readFloat();
            case DOUBLE -> parcel.readDouble();
            case BOOLEAN -> parcel.readInt() == 1;
            case CHAR_SEQUENCE -> parcel.readCharSequence();
            case BINDER -> parcel.readStrongBinder();
            case SIZE -> parcel.readSize();
            case SIZE_F -> parcel.readSizeF();
            case BUNDLE -> parcel.readBundle(loader);
            case PERSISTABLE_BUNDLE -> parcel.readPersistableBundle(loader);
            case PARCELABLE -> Parcelables.read(parcel, loader, required);
            case SERIALIZABLE -> Serializables.read(parcel, loader, required);
            case SPARSE_BOOLEAN_ARRAY -> parcel.readSparseBooleanArray();
            case STRING_ARRAY -> parcel.createStringArray();
            case CHAR_SEQUENCE_ARRAY -> parcel.readCharSequenceArray();
            case MAP, LIST, SPARSE_ARRAY, PARCELABLE_ARRAY, OBJECT_ARRAY -> readContainer(type, required, item);
            case BOOLEAN_ARRAY, BYTE_ARRAY, CHAR_ARRAY, SHORT_ARRAY, INT_ARRAY, LONG_ARRAY, FLOAT_ARRAY, DOUBLE_ARRAY ->
                PrimitiveArrays.create(buffer, type.javaType());
        };
    }

    /** The container's own type is checked first, or its elements could bring in classes that nobody asked for. */
    private @Nullable Object readContainer(ValueType type, @Nullable Class<?> required, @Nullable Class<?> item) {
        Class<?> made = switch (type) {
            case MAP -> HashMap.class;
            case LIST -> ArrayList.class;
            case SPARSE_ARRAY -> SparseArray.class;
            default -> item == null ? type.javaType() : item.arrayType();
        };
        NamedClasses.requireType(made, required);
        return switch (type) {
            case MAP -> readHashMap(item, item);
            case LIST -> readList(item);
            case SPARSE_ARRAY -> readSparseArray(item);
            case PARCELABLE_ARRAY -> readParcelableArray(item);
            default -> readArray(item);
        };
    }

    @SuppressWarnings("unchecked")
    private static <T> IntFunction<T[]> arraysOf(@Nullable Class<T> item, Class<?> otherwise) {
        return length -> (T[]) Array.newInstance(item == null ? otherwise : item, length);
    }
}
