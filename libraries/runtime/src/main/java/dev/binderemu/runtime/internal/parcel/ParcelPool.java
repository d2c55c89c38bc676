package dev.binderemu.runtime.internal.parcel;

import android.os.Parcel;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** Recycled Parcels with their storage, bounded in number and in bytes. The last one in is the first out. */
public final class ParcelPool {
    private static final int MAX_PARCELS = 32;
    private static final int MAX_BYTES = 6 << 20;
    private static final int MAX_BYTES_EACH = 2 << 20;

    private final ArrayDeque<Parcel> idle = new ArrayDeque<>(MAX_PARCELS);
    private int bytes;

    public synchronized @Nullable Parcel take() {
        Parcel last = idle.pollLast();
        if (last != null) {
            bytes -= ParcelAccess.buffer(last).storage().spareBytes();
        }
        return last;
    }

    /** Keeps an empty Parcel, if there is room. */
    public synchronized void offer(Parcel parcel) {
        if (idle.size() < MAX_PARCELS) {
            ParcelStorage storage = ParcelAccess.buffer(parcel).storage();
            if (storage.spareBytes() > Math.min(MAX_BYTES_EACH, MAX_BYTES - bytes)) {
                storage.shrink();
            }
            bytes += storage.spareBytes();
            idle.addLast(parcel);
        }
    }
}
