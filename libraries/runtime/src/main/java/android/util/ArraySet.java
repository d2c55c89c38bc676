package android.util;

import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** A set whose elements have indices, in the order of their hash codes. */
public final class ArraySet<E> extends AbstractSet<E> {
    private final ArrayMap<E, Boolean> map = new ArrayMap<>();

    public ArraySet() {}

    public ArraySet(int capacity) {
        ensureCapacity(capacity);
    }

    public ArraySet(ArraySet<E> set) {
        this((Collection<? extends E>) set);
    }

    public ArraySet(Collection<? extends E> elements) {
        if (elements != null) {
            addAll(elements);
        }
    }

    public ArraySet(E @Nullable [] elements) {
        this(elements == null ? null : Arrays.asList(elements));
    }

    public void ensureCapacity(int minimumCapacity) {
        map.ensureCapacity(minimumCapacity);
    }

    /** Negative if the element is absent. */
    public int indexOf(Object element) {
        return map.indexOfKey(element);
    }

    public E valueAt(int index) {
        return map.keyAt(index);
    }

    public E removeAt(int index) {
        E element = valueAt(index);
        map.removeAt(index);
        return element;
    }

    public void append(E element) {
        add(element);
    }

    public void addAll(ArraySet<? extends E> set) {
        super.addAll(set);
    }

    public boolean removeAll(ArraySet<? extends E> set) {
        return super.removeAll(set);
    }

    @Override
    public int size() {
        return map.size();
    }

    @Override
    public boolean contains(Object element) {
        return map.containsKey(element);
    }

    @Override
    public boolean add(E element) {
        return map.put(element, true) == null;
    }

    @Override
    public boolean remove(Object element) {
        return map.remove(element) != null;
    }

    @Override
    public void clear() {
        map.clear();
    }

    @Override
    public Iterator<E> iterator() {
        return map.keySet().iterator();
    }

    @Override
    public String toString() {
        String listed = super.toString();
        return "{" + listed.substring(1, listed.length() - 1) + "}";
    }
}
