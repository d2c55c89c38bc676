package dev.binderemu.runtime.internal.parcel;

import android.os.BadParcelableException;
import dev.binderemu.runtime.internal.strict.Strictness;
import dev.binderemu.runtime.internal.strict.Violation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lists, maps and arrays of objects: a count or -1, then the elements, each of at least four bytes. */
public final class Sequences {
    private Sequences() {}

    public static <T> void write(ParcelBuffer buffer, @Nullable Collection<T> elements, Consumer<T> writer) {
        if (elements == null) {
            buffer.writeInt(-1);
            return;
        }
        int countAt = buffer.writePlaceholder();
        int count = 0;
        for (T element : elements) {
            writer.accept(element);
            count++;
        }
        buffer.patchInt(countAt, count);
        buffer.wrote(countAt, count);
    }

    public static <T> void write(ParcelBuffer buffer, T @Nullable [] elements, Consumer<T> writer) {
        write(buffer, elements == null ? null : Arrays.asList(elements), writer);
    }

    /**
     * Reads the count, then runs {@code readElement} as often. The count is held against the bytes that are left
     * before every element, so that sequences inside each other cannot all lay claim to the same bytes.
     *
     * @return false if the sequence is null
     */
    public static boolean forEach(ParcelBuffer buffer, Runnable readElement) {
        int count = buffer.readInt();
        for (int left = count; left > 0; left--) {
            if (left > buffer.available() / Integer.BYTES) {
                throw new BadParcelableException("A sequence of " + count + " elements lacks " + left + " at offset "
                        + buffer.position() + ", where the Parcel has only " + buffer.available() + " more bytes");
            }
            readElement.run();
        }
        return count >= 0;
    }

    public static <T> @Nullable ArrayList<T> createList(ParcelBuffer buffer, Supplier<? extends @Nullable T> reader) {
        ArrayList<T> list = new ArrayList<>();
        return forEach(buffer, () -> list.add(reader.get())) ? list : null;
    }

    public static <T> T @Nullable [] createArray(
            ParcelBuffer buffer, IntFunction<T[]> newArray, Supplier<? extends @Nullable T> reader) {
        List<T> list = createList(buffer, reader);
        if (list == null) {
            return null;
        }
        T[] array = newArray.apply(list.size());
        if (array.length < list.size()) {
            String bounds = "length=" + array.length + "; index=" + array.length;
            String why = "Android overruns the " + array.getClass().getTypeName() + " of " + array.length
                    + " elements that was made for " + list.size() + ".";
            if (Strictness.current().refuses(Violation.SHORT_CREATOR_ARRAY, why)) {
                throw new ArrayIndexOutOfBoundsException(bounds);
            }
        }
        return list.toArray(array);
    }

    public static <T> void readInto(ParcelBuffer buffer, T[] array, Supplier<? extends @Nullable T> reader) {
        if (buffer.readInt() != array.length) {
            throw PrimitiveArrays.badLengths();
        }
        Arrays.setAll(array, i -> reader.get());
    }

    /** As {@link #replace}, but as on Android only an empty list can take a null one. */
    public static <T> void readInto(ParcelBuffer buffer, List<T> list, Supplier<? extends @Nullable T> reader) {
        List<T> read = createList(buffer, reader);
        if (read == null && !list.isEmpty()) {
            throw new ArrayIndexOutOfBoundsException("A null list cannot be read into a list of " + list.size());
        }
        overwrite(list, read);
    }

    /** Replaces a list's content in place, so that a list of fixed size will do if the sizes agree. */
    public static <T> void replace(ParcelBuffer buffer, List<T> list, Supplier<? extends @Nullable T> reader) {
        overwrite(list, createList(buffer, reader));
    }

    private static <T> void overwrite(List<T> list, @Nullable List<T> read) {
        int count = read == null ? 0 : read.size();
        if (list.size() > count) {
            list.subList(count, list.size()).clear();
        }
        if (read != null) {
            int kept = list.size();
            for (int i = 0; i < kept; i++) {
                list.set(i, read.get(i));
            }
            read.subList(kept, count).forEach(list::add);
        }
    }
}
