package dev.binderemu.runtime.internal.parcel;

import android.os.Parcel;
import android.os.Parcelable;
import android.util.SparseArray;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Looks through a value for descriptors without writing it. */
public final class DescriptorScanner {
    private DescriptorScanner() {}

    public static boolean hasFileDescriptors(@Nullable Object value) {
        if (value instanceof LazyValue lazy) {
            return lazy.hasFileDescriptors();
        } else if (value instanceof Parcel parcel) {
            return parcel.hasFileDescriptors();
        } else if (value instanceof Parcelable parcelable) {
            return (parcelable.describeContents() & Parcelable.CONTENTS_FILE_DESCRIPTOR) != 0;
        } else if (value instanceof Map<?, ?> map) {
            return hasFileDescriptors(map.keySet()) || hasFileDescriptors(map.values());
        } else if (value instanceof Collection<?> elements) {
            return elements.stream().anyMatch(DescriptorScanner::hasFileDescriptors);
        } else if (value instanceof SparseArray<?> array) {
            return IntStream.range(0, array.size()).anyMatch(i -> hasFileDescriptors(array.valueAt(i)));
        }
        return value instanceof Object[] array && hasFileDescriptors(Arrays.asList(array));
    }
}
