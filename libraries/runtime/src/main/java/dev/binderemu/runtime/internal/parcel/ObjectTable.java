package dev.binderemu.runtime.internal.parcel;

import dev.binderemu.protocol.internal.abi.FlatObject;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The binders and descriptors in a Parcel, by offset. Entries are sorted and never overlap. */
final class ObjectTable {
    private int[] offsets = {};
    private @Nullable Object[] objects = {};
    private int count;

    int count() {
        return count;
    }

    int offset(int index) {
        return offsets[index];
    }

    @Nullable
    Object object(int index) {
        return objects[index];
    }

    @Nullable
    Object at(int offset) {
        int index = Arrays.binarySearch(offsets, 0, count, offset);
        return index < 0 ? null : objects[index];
    }

    void put(int offset, @Nullable Object object) {
        if (count == offsets.length) {
            offsets = Arrays.copyOf(offsets, Math.max(4, count * 2));
            objects = Arrays.copyOf(objects, offsets.length);
        }
        int index = firstFrom(offset);
        System.arraycopy(offsets, index, offsets, index + 1, count - index);
        System.arraycopy(objects, index, objects, index + 1, count - index);
        offsets[index] = offset;
        objects[index] = object;
        count++;
    }

    boolean overlaps(int from, int to) {
        return count > 0 && from < to && firstEndingAfter(from) < firstFrom(to);
    }

    void removeOverlapping(int from, int to) {
        if (overlaps(from, to)) {
            int first = firstEndingAfter(from);
            int end = firstFrom(to);
            System.arraycopy(offsets, end, offsets, first, count - end);
            System.arraycopy(objects, end, objects, first, count - end);
            truncate(count - (end - first));
        }
    }

    /** The entries that lie wholly in the range, with offsets from its start. */
    ObjectTable within(int from, int to) {
        ObjectTable part = new ObjectTable();
        for (int i = firstFrom(from); i < count && offsets[i] <= to - FlatObject.BYTES; i++) {
            part.put(offsets[i] - from, objects[i]);
        }
        return part;
    }

    void truncate(int newCount) {
        Arrays.fill(objects, newCount, count, null);
        count = newCount;
    }

    private int firstEndingAfter(int offset) {
        return firstFrom(offset - FlatObject.BYTES + 1);
    }

    private int firstFrom(int offset) {
        int index = Arrays.binarySearch(offsets, 0, count, offset);
        return index < 0 ? ~index : index;
    }
}
