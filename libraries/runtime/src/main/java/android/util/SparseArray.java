package android.util;

import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A map from ints to objects, in the order of its keys. */
public class SparseArray<E> implements Cloneable {
    private SortedSlots<E> slots = new SortedSlots<>();

    public SparseArray() {}

    public SparseArray(int initialCapacity) {
        slots.ensureCapacity(initialCapacity);
    }

    public int size() {
        return slots.size();
    }

    public boolean contains(int key) {
        return indexOfKey(key) >= 0;
    }

    public E get(int key) {
        return get(key, null);
    }

    public E get(int key, E valueIfKeyNotFound) {
        int index = indexOfKey(key);
        return index < 0 ? valueIfKeyNotFound : valueAt(index);
    }

    public void put(int key, E value) {
        int index = indexOfKey(key);
        if (index < 0) {
            slots.insert(~index, key, value);
        } else {
            slots.setValueAt(index, value);
        }
    }

    public void set(int key, E value) {
        put(key, value);
    }

    public void append(int key, E value) {
        put(key, value);
    }

    public void delete(int key) {
        int index = indexOfKey(key);
        if (index >= 0) {
            removeAt(index);
        }
    }

    public void remove(int key) {
        delete(key);
    }

    public E removeReturnOld(int key) {
        E old = get(key);
        delete(key);
        return old;
    }

    public void removeAt(int index) {
        slots.removeAt(index);
    }

    public void removeAtRange(int index, int size) {
        for (int i = Math.min(size(), index + size) - 1; i >= index; i--) {
            removeAt(i);
        }
    }

    public void clear() {
        slots.clear();
    }

    public int keyAt(int index) {
        return slots.keyAt(index);
    }

    public E valueAt(int index) {
        return slots.valueAt(index);
    }

    public void setValueAt(int index, E value) {
        slots.setValueAt(index, value);
    }

    /** Negative if the key is absent. */
    public int indexOfKey(int key) {
        return slots.search(key);
    }

    /** Compares by identity. */
    public int indexOfValue(E value) {
        return indices().filter(i -> valueAt(i) == value).findFirst().orElse(-1);
    }

    public boolean contentEquals(@Nullable SparseArray<?> other) {
        return other != null
                && size() == other.size()
                && indices().allMatch(i -> keyAt(i) == other.keyAt(i) && Objects.equals(valueAt(i), other.valueAt(i)));
    }

    public int contentHashCode() {
        return indices().reduce(0, (hash, i) -> 31 * (31 * hash + keyAt(i)) + Objects.hashCode(valueAt(i)));
    }

    @Override
    @SuppressWarnings("unchecked")
    public SparseArray<E> clone() {
        try {
            SparseArray<E> copy = (SparseArray<E>) super.clone();
            copy.slots = slots.copy();
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        indices().forEach(i -> text.add(keyAt(i) + "=" + (valueAt(i) == this ? "(this Map)" : valueAt(i))));
        return text.toString();
    }

    private IntStream indices() {
        return IntStream.range(0, size());
    }
}
