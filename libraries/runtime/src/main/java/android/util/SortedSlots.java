package android.util;

import java.util.Arrays;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** Values in the order of an int that each has. The containers of this package are all built on it. */
@NullMarked
final class SortedSlots<E> {
    private int[] keys = {};
    private @Nullable Object[] values = {};
    private int size;

    int size() {
        return size;
    }

    int keyAt(int index) {
        return keys[checked(index)];
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // A value is null only if its user stored null.
    E valueAt(int index) {
        return (E) values[checked(index)];
    }

    void setValueAt(int index, @Nullable E value) {
        values[checked(index)] = value;
    }

    /** The index of a slot with this key, or the complement of where one belongs. */
    int search(int key) {
        return Arrays.binarySearch(keys, 0, size, key);
    }

    void insert(int index, int key, @Nullable E value) {
        if (size == keys.length) {
            ensureCapacity(Math.max(4, size * 2));
        }
        System.arraycopy(keys, index, keys, index + 1, size - index);
        System.arraycopy(values, index, values, index + 1, size - index);
        keys[index] = key;
        values[index] = value;
        size++;
    }

    void removeAt(int index) {
        int after = size - checked(index) - 1;
        System.arraycopy(keys, index + 1, keys, index, after);
        System.arraycopy(values, index + 1, values, index, after);
        values[--size] = null;
    }

    void clear() {
        Arrays.fill(values, 0, size, null);
        size = 0;
    }

    void ensureCapacity(int capacity) {
        if (capacity > keys.length) {
            keys = Arrays.copyOf(keys, capacity);
            values = Arrays.copyOf(values, capacity);
        }
    }

    SortedSlots<E> copy() {
        SortedSlots<E> copy = new SortedSlots<>();
        copy.keys = keys.clone();
        copy.values = values.clone();
        copy.size = size;
        return copy;
    }

    private int checked(int index) {
        if (index < 0 || index >= size) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        return index;
    }
}
