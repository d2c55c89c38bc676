package dev.binderemu.runtime.internal.parcel;

import android.os.Parcel;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A copy of part of a Parcel, with its objects, kept to be read later or passed on unread. It does not hold on to the
 * received buffer that it came from. Not thread-safe.
 */
public final class ParcelSlice {
    private final ParcelBuffer content = new ParcelBuffer();

    private ParcelSlice(ParcelBuffer source, int offset, int size) {
        content.storage().stayOnHeap();
        content.append(source, offset, size);
        content.nesting().continueFrom(source.nesting());
    }

    /** Takes the next {@code size} bytes. */
    public static ParcelSlice cut(Parcel parcel, int size) {
        ParcelBuffer source = ParcelAccess.buffer(parcel);
        ParcelSlice slice = new ParcelSlice(source, source.position(), size);
        source.setPosition(source.position() + size);
        return slice;
    }

    public ParcelSlice copy() {
        return new ParcelSlice(content, 0, size());
    }

    public int size() {
        return content.length();
    }

    public boolean hasFileDescriptors() {
        return content.hasAttachments(0, size());
    }

    public void appendTo(Parcel parcel) {
        ParcelAccess.buffer(parcel).append(content, 0, size());
    }

    /** Hands {@code reader} a Parcel of its own, so that a failed attempt can be made again. */
    public <T> @Nullable T read(Function<Parcel, @Nullable T> reader) {
        Parcel parcel = Parcel.obtain();
        try {
            appendTo(parcel);
            parcel.setDataPosition(0);
            ParcelAccess.buffer(parcel).nesting().continueFrom(content.nesting());
            return reader.apply(parcel);
        } finally {
            parcel.recycle();
        }
    }

    /** Closes the descriptors inside now. Otherwise that waits for the garbage collector. */
    public void discard() {
        content.clear();
    }
}
