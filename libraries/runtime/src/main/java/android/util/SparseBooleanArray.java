package android.util;

import org.jspecify.annotations.Nullable;

/** A map from ints to booleans, in the order of its keys. */
public class SparseBooleanArray implements Cloneable {
    private final SparseArray<Boolean> values;

    public SparseBooleanArray() {
        this(0);
    }

    public SparseBooleanArray(int initialCapacity) {
        this(new SparseArray<>(initialCapacity));
    }

    private SparseBooleanArray(SparseArray<Boolean> values) {
        this.values = values;
    }

    public int size() {
        return values.size();
    }

    public boolean get(int key) {
        return get(key, false);
    }

    public boolean get(int key, boolean valueIfKeyNotFound) {
        return Boolean.TRUE.equals(values.get(key, valueIfKeyNotFound));
    }

    public void put(int key, boolean value) {
        values.put(key, value);
    }

    public void append(int key, boolean value) {
        put(key, value);
    }

    public void delete(int key) {
        values.delete(key);
    }

    public void removeAt(int index) {
        values.removeAt(index);
    }

    public void clear() {
        values.clear();
    }

    public int keyAt(int index) {
        return values.keyAt(index);
    }

    public boolean valueAt(int index) {
        return values.valueAt(index);
    }

    public void setValueAt(int index, boolean value) {
        values.setValueAt(index, value);
    }

    /** Negative if the key is absent. */
    public int indexOfKey(int key) {
        return values.indexOfKey(key);
    }

    public int indexOfValue(boolean value) {
        return values.indexOfValue(value);
    }

    @Override
    public SparseBooleanArray clone() {
        return new SparseBooleanArray(values.clone());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SparseBooleanArray that && values.contentEquals(that.values);
    }

    @Override
    public int hashCode() {
        return values.contentHashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
