package dev.binderemu.runtime.internal.parcel;

import android.os.Parcel;
import org.jspecify.annotations.Nullable;

/**
 * A value in a Bundle that stays bytes until it is asked for, so that a process can read the other entries, and pass
 * the Bundle on, without having its class. Copies of a Bundle share it.
 */
public final class LazyValue {
    private final @Nullable ClassLoader loaderAtFirstUse;
    private @Nullable ParcelSlice bytes;
    private @Nullable Object value;

    LazyValue(ParcelSlice bytes, @Nullable ClassLoader loader) {
        this.loaderAtFirstUse = loader;
        this.bytes = bytes;
    }

    /** @param item what the elements must be, if the value is a container */
    public synchronized @Nullable Object get(
            @Nullable ClassLoader loader, @Nullable Class<?> required, @Nullable Class<?> item) {
        ParcelSlice unread = bytes;
        if (unread != null) {
            value = unread.read(
                    parcel -> new ValueReader(parcel, LateLoader.of(loaderAtFirstUse, loader)).read(required, item));
            unread.discard();
            bytes = null;
        }
        return value;
    }

    /** The value if it has been read, else bytes that are read apart from these. */
    synchronized @Nullable Object copy() {
        return bytes == null ? value : new LazyValue(bytes.copy(), loaderAtFirstUse);
    }

    synchronized void writeTo(Parcel parcel) {
        if (bytes == null) {
            parcel.writeValue(value);
        } else {
            bytes.appendTo(parcel);
        }
    }

    synchronized boolean hasFileDescriptors() {
        return bytes == null ? DescriptorScanner.hasFileDescriptors(value) : bytes.hasFileDescriptors();
    }

    @Override
    public synchronized String toString() {
        return bytes == null ? String.valueOf(value) : "Supplier{" + bytes.size() + " bytes}";
    }
}
