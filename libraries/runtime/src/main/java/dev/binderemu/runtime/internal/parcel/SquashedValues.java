package dev.binderemu.runtime.internal.parcel;

import android.os.BadParcelableException;
import android.os.Parcel;
import android.os.Parcelable;
import java.util.HashMap;
import java.util.Map;

/**
 * Lets one parcel hold a repeated value once. Each use begins with an integer: 0 if the value follows, and otherwise the
 * distance from the end of that integer back to the value.
 */
public final class SquashedValues {
    private final Map<Parcelable, Integer> written = new HashMap<>();
    private final Map<Integer, Parcelable> read = new HashMap<>();
    private boolean allowed;

    /** Returns the previous setting. */
    public boolean allow(boolean allow) {
        boolean previous = allowed;
        allowed = allow;
        if (!allow) {
            written.clear();
        }
        return previous;
    }

    /** Returns whether a reference was written, so that the value need not follow. */
    public boolean writeReference(Parcel parcel, Parcelable value) {
        int next = parcel.dataPosition() + Integer.BYTES;
        Integer first = allowed ? written.putIfAbsent(value, next) : null;
        parcel.writeInt(first == null ? 0 : next - first);
        return first != null;
    }

    @SuppressWarnings("unchecked")
    public <T extends Parcelable> T read(Parcel parcel, Parcel.SquashReadHelper<T> reader) {
        int distance = parcel.readInt();
        int position = parcel.dataPosition() - distance;
        if (distance == 0) {
            read.put(position, reader.readRawParceled(parcel));
        }
        Parcelable value = read.get(position);
        if (value == null) {
            throw new BadParcelableException(
                    "A squashed value refers to position " + position + ", where none was read");
        }
        return (T) value;
    }
}
