package android.util;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** A map whose entries have indices, in the order of their keys' hash codes. That order shows in a Bundle's bytes. */
public final class ArrayMap<K, V> extends AbstractMap<K, V> {
    private final SortedSlots<Entry<K, V>> slots = new SortedSlots<>();

    public ArrayMap() {}

    public ArrayMap(int capacity) {
        ensureCapacity(capacity);
    }

    public ArrayMap(ArrayMap<K, V> map) {
        if (map != null) {
            putAll(map);
        }
    }

    public void ensureCapacity(int minimumCapacity) {
        slots.ensureCapacity(minimumCapacity);
    }

    /** Negative if the key is absent. */
    public int indexOfKey(Object key) {
        int hash = Objects.hashCode(key);
        int index = slots.search(hash);
        if (index < 0) {
            return index;
        }
        while (index > 0 && slots.keyAt(index - 1) == hash) {
            index--;
        }
        for (; index < size() && slots.keyAt(index) == hash; index++) {
            if (Objects.equals(key, keyAt(index))) {
                return index;
            }
        }
        return ~index;
    }

    public int indexOfValue(Object value) {
        return IntStream.range(0, size())
                .filter(i -> Objects.equals(value, valueAt(i)))
                .findFirst()
                .orElse(-1);
    }

    public K keyAt(int index) {
        return slots.valueAt(index).getKey();
    }

    public V valueAt(int index) {
        return slots.valueAt(index).getValue();
    }

    public V setValueAt(int index, V value) {
        return slots.valueAt(index).setValue(value);
    }

    public V removeAt(int index) {
        V value = valueAt(index);
        slots.removeAt(index);
        return value;
    }

    @Override
    public int size() {
        return slots.size();
    }

    @Override
    public boolean containsKey(Object key) {
        return indexOfKey(key) >= 0;
    }

    @Override
    public V get(Object key) {
        int index = indexOfKey(key);
        return index < 0 ? null : valueAt(index);
    }

    @Override
    public V put(K key, V value) {
        int index = indexOfKey(key);
        if (index >= 0) {
            return setValueAt(index, value);
        }
        slots.insert(~index, Objects.hashCode(key), new SimpleEntry<>(key, value));
        return null;
    }

    public void append(K key, V value) {
        put(key, value);
    }

    public void putAll(ArrayMap<? extends K, ? extends V> map) {
        putAll((Map<? extends K, ? extends V>) map);
    }

    @Override
    public V remove(Object key) {
        int index = indexOfKey(key);
        return index < 0 ? null : removeAt(index);
    }

    @Override
    public void clear() {
        slots.clear();
    }

    public boolean containsAll(Collection<?> keys) {
        return keySet().containsAll(keys);
    }

    public boolean removeAll(Collection<?> keys) {
        return keySet().removeAll(keys);
    }

    public boolean retainAll(Collection<?> keys) {
        return keySet().retainAll(keys);
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return slots.size();
            }

            @Override
            public Iterator<Entry<K, V>> iterator() {
                return new Entries();
            }
        };
    }

    private final class Entries implements Iterator<Entry<K, V>> {
        private int next;
        private boolean removable;

        @Override
        public boolean hasNext() {
            return next < size();
        }

        @Override
        public Entry<K, V> next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            removable = true;
            return slots.valueAt(next++);
        }

        @Override
        public void remove() {
            if (!removable) {
                throw new IllegalStateException();
            }
            removable = false;
            slots.removeAt(--next);
        }
    }
}
