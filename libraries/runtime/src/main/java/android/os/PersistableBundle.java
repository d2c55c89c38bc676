package android.os;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** A Bundle of plain values only: no binders, descriptors or objects of an app's classes. */
public final class PersistableBundle extends BaseBundle implements Cloneable, Parcelable {
    public static final PersistableBundle EMPTY = new PersistableBundle();

    public static final @NonNull Creator<PersistableBundle> CREATOR = new Creator<>() {
        @Override
        public @Nullable PersistableBundle createFromParcel(Parcel source) {
            return source.readPersistableBundle();
        }

        @Override
        public PersistableBundle[] newArray(int size) {
            return new PersistableBundle[size];
        }
    };

    static {
        EMPTY.entries.makeImmutable();
    }

    public PersistableBundle() {}

    public PersistableBundle(int capacity) {
        entries.map().ensureCapacity(capacity);
    }

    public PersistableBundle(PersistableBundle other) {
        entries.copyFrom(other.entries);
    }

    /** @throws IllegalArgumentException if a value is not of a kind that this class can hold */
    public PersistableBundle(Bundle other) {
        for (String key : other.keySet()) {
            Object value = other.get(key);
            if (value instanceof Bundle nested) {
                value = new PersistableBundle(nested);
            } else if (!isValidType(value)) {
                throw new IllegalArgumentException("Bad value in PersistableBundle key=" + key + " value=" + value);
            }
            entries.put(key, value);
        }
    }

    public static boolean isValidType(@Nullable Object value) {
        return value == null
                || value instanceof Integer
                || value instanceof Long
                || value instanceof Double
                || value instanceof String
                || value instanceof Boolean
                || value instanceof int[]
                || value instanceof long[]
                || value instanceof double[]
                || value instanceof String[]
                || value instanceof boolean[]
                || value instanceof PersistableBundle;
    }

    @Override
    public Object clone() {
        return new PersistableBundle(this);
    }

    public PersistableBundle deepCopy() {
        PersistableBundle copy = new PersistableBundle(this);
        copy.entries.copyContainers();
        return copy;
    }

    public void putPersistableBundle(@Nullable String key, @Nullable PersistableBundle value) {
        entries.put(key, value);
    }

    public @Nullable PersistableBundle getPersistableBundle(@Nullable String key) {
        return entries.get(key, PersistableBundle.class);
    }

    /** Writes Android's XML, and leaves the stream open. */
    public void writeToStream(@NonNull OutputStream out) throws IOException {
        PersistableBundleXml.write(this, out);
    }

    public static @NonNull PersistableBundle readFromStream(@NonNull InputStream in) throws IOException {
        return PersistableBundleXml.read(in);
    }

    @Override
    public int describeContents() {
        return 0;
    }

    @Override
    public void writeToParcel(Parcel parcel, int flags) {
        entries.writeTo(parcel);
    }

    @Override
    public String toString() {
        return "PersistableBundle[" + entries + "]";
    }
}
