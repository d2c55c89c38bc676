package dev.binderemu.driver.internal.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A set that is walked from its latest member, as Linux walks processes, dead nodes and a node's references. */
final class NewestFirstSet<T> {
    /** Older than the others. Most nodes have one reference, and a set for it would be a third of their memory. */
    private @Nullable T first;

    private @Nullable Set<T> others;

    void add(T member) {
        if (isEmpty()) {
            first = member;
            return;
        }
        if (others == null) {
            others = new LinkedHashSet<>(2);
        }
        others.add(member);
    }

    void remove(T member) {
        if (member == first) {
            first = null;
        } else if (others != null && others.remove(member) && others.isEmpty()) {
            others = null;
        }
    }

    boolean isEmpty() {
        return first == null && others == null;
    }

    int size() {
        return (first == null ? 0 : 1) + (others == null ? 0 : others.size());
    }

    /** A copy, so the set may change during the walk. */
    List<T> toList() {
        List<T> list = others == null ? new ArrayList<>(1) : new ArrayList<>(others);
        Collections.reverse(list);
        if (first != null) {
            list.add(first);
        }
        return list;
    }
}
