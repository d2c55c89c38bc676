package android.content;

import android.os.Parcel;
import android.os.Parcelable;
import android.util.ArrayMap;
import android.util.Log;
import dev.binderemu.framework.internal.os.Creators;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** The columns of one row, by name. */
public final class ContentValues implements Parcelable {
    public static final String TAG = "ContentValues";
    public static final Parcelable.@NonNull Creator<ContentValues> CREATOR =
            Creators.of(ContentValues::read, ContentValues[]::new);

    private static final Set<Class<?>> COLUMN_TYPES = Set.of(
            String.class,
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class,
            Boolean.class,
            byte[].class);

    private final ArrayMap<String, Object> values = new ArrayMap<>();

    public ContentValues() {}

    public ContentValues(int size) {
        if (size < 0) {
            throw new IllegalArgumentException("The size is negative: " + size);
        }
    }

    public ContentValues(ContentValues from) {
        putAll(from);
    }

    public void put(String key, String value) {
        values.put(key, value);
    }

    public void put(String key, Byte value) {
        values.put(key, value);
    }

    public void put(String key, Short value) {
        values.put(key, value);
    }

    public void put(String key, Integer value) {
        values.put(key, value);
    }

    public void put(String key, Long value) {
        values.put(key, value);
    }

    public void put(String key, Float value) {
        values.put(key, value);
    }

    public void put(String key, Double value) {
        values.put(key, value);
    }

    public void put(String key, Boolean value) {
        values.put(key, value);
    }

    public void put(String key, byte[] value) {
        values.put(key, value);
    }

    public void putNull(String key) {
        values.put(key, null);
    }

    /** Hidden on Android. */
    public static boolean isSupportedValue(Object value) {
        return value == null || COLUMN_TYPES.contains(value.getClass());
    }

    /** Hidden on Android. */
    public void putObject(@Nullable String key, @Nullable Object value) {
        if (!isSupportedValue(value)) {
            throw new IllegalArgumentException("Unsupported type " + value.getClass());
        }
        values.put(key, value);
    }

    public void putAll(ContentValues other) {
        values.putAll(other.values);
    }

    public void remove(String key) {
        values.remove(key);
    }

    public void clear() {
        values.clear();
    }

    public boolean containsKey(String key) {
        return values.containsKey(key);
    }

    public Object get(String key) {
        return values.get(key);
    }

    public int size() {
        return values.size();
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    public Set<String> keySet() {
        return values.keySet();
    }

    public Set<Map.Entry<String, Object>> valueSet() {
        return values.entrySet();
    }

    /** Hidden on Android. */
    public ArrayMap<String, Object> getValues() {
        return values;
    }

    public String getAsString(String key) {
        return Objects.toString(get(key), null);
    }

    public byte[] getAsByteArray(String key) {
        return get(key) instanceof byte[] bytes ? bytes : null;
    }

    public Byte getAsByte(String key) {
        return convert(key, Number::byteValue, Byte::valueOf);
    }

    public Short getAsShort(String key) {
        return convert(key, Number::shortValue, Short::valueOf);
    }

    public Integer getAsInteger(String key) {
        return convert(key, Number::intValue, Integer::valueOf);
    }

    public Long getAsLong(String key) {
        return convert(key, Number::longValue, Long::valueOf);
    }

    public Float getAsFloat(String key) {
        return convert(key, Number::floatValue, Float::valueOf);
    }

    public Double getAsDouble(String key) {
        return convert(key, Number::doubleValue, Double::valueOf);
    }

    public Boolean getAsBoolean(String key) {
        if (get(key) instanceof Boolean value) {
            return value;
        }
        return convert(key, number -> number.intValue() != 0, text -> text.equals("1") || Boolean.parseBoolean(text));
    }

    private <T> T convert(String key, Function<Number, T> fromNumber, Function<String, T> fromText) {
        Object value = get(key);
        if (value instanceof Number number) {
            return fromNumber.apply(number);
        }
        try {
            return value instanceof CharSequence text ? fromText.apply(text.toString()) : null;
        } catch (NumberFormatException e) {
            Log.e(TAG, "The value of " + key + " is not a number of the wanted type: " + value);
            return null;
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ContentValues row && values.equals(row.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return keySet().stream().map(key -> key + "=" + get(key)).collect(Collectors.joining(" "));
    }

    @Override
    public int describeContents() {
        return 0;
    }

    @Override
    public void writeToParcel(Parcel parcel, int flags) {
        // Android writes the size twice: as a capacity, and as the length of the map.
        parcel.writeInt(size());
        parcel.writeInt(size());
        values.forEach((key, value) -> {
            parcel.writeString(key);
            parcel.writeValue(value);
        });
    }

    private static ContentValues read(Parcel in) {
        ContentValues row = new ContentValues(in.readInt());
        for (int left = Creators.readCount(in); left > 0; left--) {
            row.values.put(in.readString(), in.readValue(null));
        }
        return row;
    }
}
