package dev.binderemu.framework.internal.os;

import android.os.BadParcelableException;
import android.os.Parcel;
import android.os.Parcelable;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Makes the {@code CREATOR} of a Parcelable, and guards what it reads. */
public final class Creators {
    private Creators() {}

    public static <T> Parcelable.Creator<T> of(Function<Parcel, T> reader, IntFunction<T[]> arrays) {
        return new Parcelable.Creator<>() {
            @Override
            public T createFromParcel(Parcel source) {
                return reader.apply(source);
            }

            @Override
            public T[] newArray(int size) {
                return arrays.apply(size);
            }
        };
    }

    /** Reads how many items follow. Reading past a Parcel's end gives zeros, so a false count would fill the heap. */
    public static int readCount(Parcel in) {
        int count = in.readInt();
        if (count > in.dataAvail() / Integer.BYTES) {
            throw new BadParcelableException(
                    count + " items cannot fit in the " + in.dataAvail() + " bytes that remain");
        }
        return count;
    }
}
