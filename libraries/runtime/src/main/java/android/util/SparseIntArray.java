package android.util;

import java.util.stream.IntStream;

/** A map from ints to ints, in the order of its keys. */
public class SparseIntArray implements Cloneable {
    private final SparseArray<Integer> values;

    public SparseIntArray() {
        this(0);
    }

    public SparseIntArray(int initialCapacity) {
        this(new SparseArray<>(initialCapacity));
    }

    private SparseIntArray(SparseArray<Integer> values) {
        this.values = values;
    }

    public int size() {
        return values.size();
    }

    public int get(int key) {
        return get(key, 0);
    }

    public int get(int key, int valueIfKeyNotFound) {
        return values.get(key, valueIfKeyNotFound);
    }

    public void put(int key, int value) {
        values.put(key, value);
    }

    public void append(int key, int value) {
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

    public int valueAt(int index) {
        return values.valueAt(index);
    }

    public void setValueAt(int index, int value) {
        values.setValueAt(index, value);
    }

    /** Negative if the key is absent. */
    public int indexOfKey(int key) {
        return values.indexOfKey(key);
    }

    public int indexOfValue(int value) {
        return IntStream.range(0, size())
                .filter(i -> valueAt(i) == value)
                .findFirst()
                .orElse(-1);
    }

    @Override
    public SparseIntArray clone() {
        return new SparseIntArray(values.clone());
    }

    /** Null if there are none. */
    public int[] copyKeys() {
        return size() == 0 ? null : IntStream.range(0, size()).map(this::keyAt).toArray();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
