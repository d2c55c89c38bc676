package android.os;

import android.util.Size;
import android.util.SizeF;
import android.util.SparseArray;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Objects;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A map from strings to whatever a Parcel can carry. One that was received stays bytes until it is first used, and each
 * Parcelable in it until that is asked for.
 */
public final class Bundle extends BaseBundle implements Cloneable, Parcelable {
    public static final Bundle EMPTY = new Bundle();

    public static final @NonNull Creator<Bundle> CREATOR = new Creator<>() {
        @Override
        public @Nullable Bundle createFromParcel(Parcel source) {
            return source.readBundle();
        }

        @Override
        public Bundle[] newArray(int size) {
            return new Bundle[size];
        }
    };

    /** Stands for extras that were left out. */
    public static final Bundle STRIPPED = new Bundle();

    static {
        EMPTY.entries.makeImmutable();
        STRIPPED.putInt("STRIPPED", 1);
    }

    private boolean allowFds = true;

    public Bundle() {}

    public Bundle(int capacity) {
        entries.map().ensureCapacity(capacity);
    }

    public Bundle(ClassLoader loader) {
        if (loader != null) {
            setClassLoader(loader);
        }
    }

    public Bundle(Bundle other) {
        entries.copyFrom(other.entries);
    }

    public Bundle(PersistableBundle other) {
        entries.copyFrom(other.entries);
    }

    public void setClassLoader(ClassLoader loader) {
        entries.setLoader(loader);
    }

    public ClassLoader getClassLoader() {
        return entries.loader();
    }

    @Override
    public Object clone() {
        return new Bundle(this);
    }

    /** Copies the Bundles, lists and arrays inside too, but no other object. */
    public Bundle deepCopy() {
        Bundle copy = new Bundle(this);
        copy.entries.copyContainers();
        return copy;
    }

    public void putAll(Bundle bundle) {
        entries.putAll(bundle.entries);
    }

    public boolean hasFileDescriptors() {
        return entries.hasFileDescriptors();
    }

    /** Says whether writing this Bundle may write descriptors, and returns what was set before. */
    public boolean setAllowFds(boolean allowed) {
        boolean before = allowFds;
        allowFds = allowed;
        return before;
    }

    /** Has no effect, as in every process of Android's but the system server. */
    public void setDefusable(boolean defusable) {}

    public static Bundle setDefusable(Bundle bundle, boolean defusable) {
        return bundle;
    }

    public void putIBinder(@Nullable String key, @Nullable IBinder value) {
        putBinder(key, value);
    }

    public @Nullable IBinder getIBinder(@Nullable String key) {
        return getBinder(key);
    }

    public String toShortString() {
        return entries.toString();
    }

    public void putByte(@Nullable String key, byte value) {
        entries.put(key, value);
    }

    public byte getByte(String key) {
        return getByte(key, (byte) 0);
    }

    public Byte getByte(String key, byte defaultValue) {
        return Objects.requireNonNullElse(entries.get(key, Byte.class), defaultValue);
    }

    public void putChar(@Nullable String key, char value) {
        entries.put(key, value);
    }

    public char getChar(String key) {
        return getChar(key, '\0');
    }

    public char getChar(String key, char defaultValue) {
        return Objects.requireNonNullElse(entries.get(key, Character.class), defaultValue);
    }

    public void putShort(@Nullable String key, short value) {
        entries.put(key, value);
    }

    public short getShort(String key) {
        return getShort(key, (short) 0);
    }

    public short getShort(String key, short defaultValue) {
        return Objects.requireNonNullElse(entries.get(key, Short.class), defaultValue);
    }

    public void putFloat(@Nullable String key, float value) {
        entries.put(key, value);
    }

    public float getFloat(String key) {
        return getFloat(key, 0);
    }

    public float getFloat(String key, float defaultValue) {
        return Objects.requireNonNullElse(entries.get(key, Float.class), defaultValue);
    }

    public void putCharSequence(@Nullable String key, @Nullable CharSequence value) {
        entries.put(key, value);
    }

    public @Nullable CharSequence getCharSequence(@Nullable String key) {
        return entries.get(key, CharSequence.class);
    }

    public CharSequence getCharSequence(@Nullable String key, CharSequence defaultValue) {
        CharSequence value = getCharSequence(key);
        return value == null ? defaultValue : value;
    }

    public void putSize(@Nullable String key, @Nullable Size value) {
        entries.put(key, value);
    }

    public @Nullable Size getSize(@Nullable String key) {
        return entries.get(key, Size.class);
    }

    public void putSizeF(@Nullable String key, @Nullable SizeF value) {
        entries.put(key, value);
    }

    public @Nullable SizeF getSizeF(@Nullable String key) {
        return entries.get(key, SizeF.class);
    }

    public void putBundle(@Nullable String key, @Nullable Bundle value) {
        entries.put(key, value);
    }

    public @Nullable Bundle getBundle(@Nullable String key) {
        return entries.get(key, Bundle.class);
    }

    public void putBinder(@Nullable String key, @Nullable IBinder value) {
        entries.put(key, value);
    }

    public @Nullable IBinder getBinder(@Nullable String key) {
        return entries.get(key, IBinder.class);
    }

    public void putByteArray(@Nullable String key, byte @Nullable [] value) {
        entries.put(key, value);
    }

    public byte @Nullable [] getByteArray(@Nullable String key) {
        return entries.get(key, byte[].class);
    }

    public void putShortArray(@Nullable String key, short @Nullable [] value) {
        entries.put(key, value);
    }

    public short @Nullable [] getShortArray(@Nullable String key) {
        return entries.get(key, short[].class);
    }

    public void putCharArray(@Nullable String key, char @Nullable [] value) {
        entries.put(key, value);
    }

    public char @Nullable [] getCharArray(@Nullable String key) {
        return entries.get(key, char[].class);
    }

    public void putFloatArray(@Nullable String key, float @Nullable [] value) {
        entries.put(key, value);
    }

    public float @Nullable [] getFloatArray(@Nullable String key) {
        return entries.get(key, float[].class);
    }

    public void putCharSequenceArray(@Nullable String key, CharSequence @Nullable [] value) {
        entries.put(key, value);
    }

    public CharSequence @Nullable [] getCharSequenceArray(@Nullable String key) {
        return entries.get(key, CharSequence[].class);
    }

    public void putIntegerArrayList(@Nullable String key, @Nullable ArrayList<Integer> value) {
        entries.put(key, value);
    }

    public @Nullable ArrayList<Integer> getIntegerArrayList(@Nullable String key) {
        return entries.getContainer(key, ArrayList.class, Integer.class);
    }

    public void putStringArrayList(@Nullable String key, @Nullable ArrayList<String> value) {
        entries.put(key, value);
    }

    public @Nullable ArrayList<String> getStringArrayList(@Nullable String key) {
        return entries.getContainer(key, ArrayList.class, String.class);
    }

    public void putCharSequenceArrayList(@Nullable String key, @Nullable ArrayList<CharSequence> value) {
        entries.put(key, value);
    }

    public @Nullable ArrayList<CharSequence> getCharSequenceArrayList(@Nullable String key) {
        return entries.getContainer(key, ArrayList.class, CharSequence.class);
    }

    public void putParcelable(@Nullable String key, @Nullable Parcelable value) {
        entries.put(key, value);
    }

    @SuppressWarnings("unchecked")
    public <T extends Parcelable> @Nullable T getParcelable(@Nullable String key) {
        return (T) entries.get(key, Parcelable.class);
    }

    public <T> @Nullable T getParcelable(@Nullable String key, @NonNull Class<T> type) {
        return entries.get(key, Objects.requireNonNull(type));
    }

    public void putParcelableArray(@Nullable String key, Parcelable @Nullable [] value) {
        entries.put(key, value);
    }

    public Parcelable @Nullable [] getParcelableArray(@Nullable String key) {
        return entries.get(key, Parcelable[].class);
    }

    public <T> T @Nullable [] getParcelableArray(@Nullable String key, @NonNull Class<T> type) {
        return entries.getContainer(key, Parcelable[].class, Objects.requireNonNull(type));
    }

    public void putParcelableArrayList(@Nullable String key, @Nullable ArrayList<? extends Parcelable> value) {
        entries.put(key, value);
    }

    public <T extends Parcelable> @Nullable ArrayList<T> getParcelableArrayList(@Nullable String key) {
        return entries.getContainer(key, ArrayList.class, null);
    }

    public <T> @Nullable ArrayList<T> getParcelableArrayList(@Nullable String key, @NonNull Class<? extends T> type) {
        return entries.getContainer(key, ArrayList.class, Objects.requireNonNull(type));
    }

    public void putSparseParcelableArray(@Nullable String key, @Nullable SparseArray<? extends Parcelable> value) {
        entries.put(key, value);
    }

    public <T extends Parcelable> @Nullable SparseArray<T> getSparseParcelableArray(@Nullable String key) {
        return entries.getContainer(key, SparseArray.class, null);
    }

    public <T> @Nullable SparseArray<T> getSparseParcelableArray(
            @Nullable String key, @NonNull Class<? extends T> type) {
        return entries.getContainer(key, SparseArray.class, Objects.requireNonNull(type));
    }

    public void putSerializable(@Nullable String key, @Nullable Serializable value) {
        entries.put(key, value);
    }

    public @Nullable Serializable getSerializable(@Nullable String key) {
        return entries.get(key, Serializable.class);
    }

    public <T extends Serializable> @Nullable T getSerializable(@Nullable String key, @NonNull Class<T> type) {
        return entries.get(key, Objects.requireNonNull(type));
    }

    @Override
    public int describeContents() {
        return hasFileDescriptors() ? CONTENTS_FILE_DESCRIPTOR : 0;
    }

    @Override
    public void writeToParcel(Parcel parcel, int flags) {
        if (!allowFds && hasFileDescriptors()) {
            throw new RuntimeException("Not allowed to write file descriptors here");
        }
        entries.writeTo(parcel);
    }

    public void readFromParcel(Parcel parcel) {
        entries.readFrom(parcel, parcel.readInt());
    }

    @Override
    public String toString() {
        return "Bundle[" + entries + "]";
    }
}
