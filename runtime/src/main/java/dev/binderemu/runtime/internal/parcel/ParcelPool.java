package dev.binderemu.runtime.internal.parcel;

import android.os.Parcel;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** Recycled Parcels with their storage, bounded in number and in bytes. The last one in is the first out. */
public final class ParcelPool {
    private static final int MAX_PARCELS = 32;
    private static final int MAX_BYTES = 6 << 20;
    private static final int MAX_BYTES_EACH = 2 << 20;

    private record Idle(Parcel parcel, int bytes) {}

    private final ArrayDeque<Idle> idle = new ArrayDeque<>(MAX_PARCELS);
    private int bytes;

    public synchronized @Nullable Parcel take() {
        Idle last = idle.pollLast();
        if (last == null) {
            return null;
        }
        bytes -= last.bytes();
        return last.parcel();
    }

    /** Keeps an empty Parcel, if there is room. */
    public synchronized void offer(Parcel parcel, ParcelBuffer buffer) {
        if (idle.size() < MAX_PARCELS) {
            if (buffer.capacity() > Math.min(MAX_BYTES_EACH, MAX_BYTES - bytes)) {
                buffer.dropStorage();
            }
            bytes += buffer.capacity();
            idle.addLast(new Idle(parcel, buffer.capacity()));
        }
    }
}
