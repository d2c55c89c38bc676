package dev.binderemu.robolectric.internal.sandbox;

import android.os.Parcel;
import dev.binderemu.robolectric.internal.bridge.NativeParcel;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.robolectric.util.ReflectionHelpers;

/** Stands for the memory that Android's Parcels point into. */
final class NativeParcels {
    private static final Map<Long, NativeParcel> BY_POINTER = new ConcurrentHashMap<>();
    private static final AtomicLong LAST_POINTER = new AtomicLong();

    private NativeParcels() {}

    static long add(NativeParcel parcel) {
        long pointer = LAST_POINTER.incrementAndGet();
        BY_POINTER.put(pointer, parcel);
        return pointer;
    }

    static NativeParcel at(long pointer) {
        NativeParcel parcel = BY_POINTER.get(pointer);
        if (parcel == null) {
            throw new IllegalStateException(
                    "This Parcel belonged to a call that has ended. On Android, its memory is gone.");
        }
        return parcel;
    }

    static NativeParcel of(Parcel parcel) {
        return at(ReflectionHelpers.<Long>getField(parcel, "mNativePtr"));
    }

    static void remove(long pointer) {
        BY_POINTER.remove(pointer);
    }
}
