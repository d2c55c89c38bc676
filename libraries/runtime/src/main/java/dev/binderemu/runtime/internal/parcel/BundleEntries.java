package dev.binderemu.runtime.internal.parcel;

import android.os.BadTypeParcelableException;
import android.os.Bundle;
import android.os.Parcel;
import android.os.PersistableBundle;
import android.util.ArrayMap;
import android.util.Log;
import dev.binderemu.runtime.internal.strict.Strictness;
import java.lang.reflect.Array;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * What a Bundle holds: a map, or the bytes of one that nobody has looked into yet. In a Parcel it is a size, a magic
 * number, a count and the entries, or just a zero. Several threads may read it at once if none writes.
 */
public final class BundleEntries {
    private static final int MAGIC = 0x4c444e42;
    private static final int NATIVE_MAGIC = 0x4c444e44;

    private final ArrayMap<String, Object> map = new ArrayMap<>();
    private boolean immutable;
    private @Nullable ParcelSlice unread;
    private @Nullable ClassLoader loader = BootLoader.INSTANCE;
    /** A Bundle that was read from a Parcel starts with no loader at all, which only a strict process is shown. */
    private boolean bornWithoutLoader;

    public @Nullable ClassLoader loader() {
        return bornWithoutLoader && !Strictness.current().isOn()
                ? Parcel.class.getClassLoader()
                : NamedClasses.shown(loader);
    }

    public void setLoader(@Nullable ClassLoader loader) {
        this.loader = loader;
        bornWithoutLoader = false;
    }

    /** For a Bundle that has just been read from a Parcel. */
    public void setReadersLoader(@Nullable ClassLoader loader) {
        this.loader = loader;
        bornWithoutLoader = loader == null;
    }

    public synchronized boolean isParcelled() {
        return unread != null;
    }

    /** The entries, among whose values may be {@link LazyValue}s. */
    public synchronized ArrayMap<String, Object> map() {
        ParcelSlice bytes = unread;
        if (bytes != null) {
            map.clear();
            bytes.read(this::readEntries);
            discardUnread();
        }
        return map;
    }

    public void put(@Nullable String key, @Nullable Object value) {
        requireMutable();
        map().put(key, value);
    }

    public void putAll(BundleEntries other) {
        other.map().forEach(this::put);
    }

    /** For the empty Bundles that everyone shares. */
    public void makeImmutable() {
        immutable = true;
    }

    public @Nullable Object get(@Nullable String key) {
        return resolve(key, null, null);
    }

    public <T> @Nullable T get(@Nullable String key, Class<T> type) {
        return type.cast(getChecked(key, type, null));
    }

    /** @param item what the elements must be, checked only as they are read from bytes, or null for anything */
    @SuppressWarnings("unchecked")
    public <C> @Nullable C getContainer(@Nullable String key, Class<?> container, @Nullable Class<?> item) {
        return (C) getChecked(key, container, item);
    }

    public synchronized void clear() {
        discardUnread();
        map.clear();
    }

    /** Fills a new Bundle. */
    public void copyFrom(BundleEntries other) {
        synchronized (other) {
            loader = other.loader;
            bornWithoutLoader = other.bornWithoutLoader;
            unread = other.unread == null ? null : other.unread.copy();
            map.putAll(other.map);
        }
    }

    /** Replaces each Bundle, list and array with a copy. Those that are still bytes are nobody else's yet. */
    public void copyContainers() {
        map.replaceAll((key, value) -> deepCopy(value));
    }

    public synchronized boolean hasFileDescriptors() {
        return unread == null ? DescriptorScanner.hasFileDescriptors(map.values()) : unread.hasFileDescriptors();
    }

    public synchronized void writeTo(Parcel parcel) {
        ParcelBuffer buffer = ParcelAccess.buffer(parcel);
        if (unread == null && map.isEmpty()) {
            buffer.writeInt(0);
            return;
        }
        int sizeAt = buffer.writePlaceholder();
        buffer.writeInt(MAGIC);
        int start = buffer.position();
        if (unread != null) {
            unread.appendTo(parcel);
        } else {
            Sequences.write(buffer, map.entrySet(), entry -> {
                int entryAt = buffer.position();
                parcel.writeString(entry.getKey());
                parcel.writeValue(entry.getValue());
                buffer.wrote(entryAt, String.valueOf(entry.getKey()));
            });
        }
        buffer.patchInt(sizeAt, buffer.position() - start);
        buffer.wrote(sizeAt, Bundle.class);
    }

    /** Replaces the content with what follows the size, which the caller has read. */
    public synchronized void readFrom(Parcel parcel, int size) {
        if (size < 0) {
            throw new RuntimeException("Bad length in parcel: " + size);
        }
        if (size % Integer.BYTES != 0) {
            throw new IllegalStateException("Bundle length is not aligned by 4: " + size);
        }
        requireMutable();
        clear();
        if (size > 0) {
            int magic = parcel.readInt();
            if (magic != MAGIC && magic != NATIVE_MAGIC) {
                throw new IllegalStateException("Bad magic number for Bundle: 0x" + Integer.toHexString(magic));
            }
            unread = ParcelSlice.cut(parcel, size);
        }
    }

    @Override
    public synchronized String toString() {
        return unread == null ? map.toString() : "mParcelledData.dataSize=" + unread.size();
    }

    private boolean readEntries(Parcel parcel) {
        ValueReader values = new ValueReader(parcel, loader);
        return Sequences.forEach(ParcelAccess.buffer(parcel), () -> map.put(parcel.readString(), values.readLazily()));
    }

    private void requireMutable() {
        if (immutable) {
            throw new UnsupportedOperationException("The EMPTY Bundle is immutable");
        }
    }

    private void discardUnread() {
        if (unread != null) {
            unread.discard();
            unread = null;
        }
    }

    private @Nullable Object getChecked(@Nullable String key, Class<?> type, @Nullable Class<?> item) {
        try {
            Object value = resolve(key, type, item);
            if (value != null) {
                NamedClasses.requireType(value.getClass(), type);
            }
            return value;
        } catch (BadTypeParcelableException e) {
            Log.w("Bundle", "Key " + key + ": " + e.getMessage() + ". The default value was returned.");
            return null;
        }
    }

    private @Nullable Object resolve(@Nullable String key, @Nullable Class<?> type, @Nullable Class<?> item) {
        Object value = map().get(key);
        if (value instanceof LazyValue lazy) {
            value = lazy.get(loader, type, item);
            map.put(key, value);
        }
        return value;
    }

    private static @Nullable Object deepCopy(@Nullable Object value) {
        if (value instanceof Bundle bundle) {
            return bundle.deepCopy();
        } else if (value instanceof PersistableBundle bundle) {
            return bundle.deepCopy();
        } else if (value instanceof LazyValue lazy) {
            return lazy.copy();
        } else if (value instanceof ArrayList<?> list) {
            ArrayList<Object> copy = new ArrayList<>(list);
            copy.replaceAll(BundleEntries::deepCopy);
            return copy;
        } else if (value != null && value.getClass().isArray()) {
            int length = Array.getLength(value);
            Object copy = Array.newInstance(value.getClass().getComponentType(), length);
            System.arraycopy(value, 0, copy, 0, length);
            return copy;
        }
        return value;
    }
}
