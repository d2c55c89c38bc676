package dev.binderemu.driver.internal.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A set that is walked from its latest member, as Linux walks processes, dead nodes and a node's references. */
final class NewestFirst<T> {
    private final Set<T> members = new LinkedHashSet<>(2);

    void add(T member) {
        members.add(member);
    }

    void remove(T member) {
        members.remove(member);
    }

    boolean isEmpty() {
        return members.isEmpty();
    }

    /** A copy, so the set may change during the walk. */
    List<T> toList() {
        List<T> list = new ArrayList<>(members);
        Collections.reverse(list);
        return list;
    }

    int size() {
        return members.size();
    }
}
