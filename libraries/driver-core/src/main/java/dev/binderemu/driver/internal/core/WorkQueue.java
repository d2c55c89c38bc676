package dev.binderemu.driver.internal.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A todo list. Adding, taking and withdrawing an item each cost the same at any length, and allocate nothing. */
final class WorkQueue<T extends Work> {
    private @Nullable Work head;
    private @Nullable Work tail;

    boolean isEmpty() {
        return head == null;
    }

    void add(T work) {
        work.queue = this;
        work.previous = tail;
        if (tail == null) {
            head = work;
        } else {
            tail.next = work;
        }
        tail = work;
    }

    void remove(Work work) {
        if (work.previous == null) {
            head = work.next;
        } else {
            work.previous.next = work.next;
        }
        if (work.next == null) {
            tail = work.previous;
        } else {
            work.next.previous = work.previous;
        }
        work.queue = null;
        work.previous = null;
        work.next = null;
    }

    @Nullable
    T peek() {
        return head == null ? null : member(head);
    }

    @Nullable
    T poll() {
        T first = peek();
        if (first != null) {
            remove(first);
        }
        return first;
    }

    /** Takes out the first item that matches. */
    @Nullable
    T withdraw(Predicate<T> wanted) {
        for (Work work = head; work != null; work = work.next) {
            if (wanted.test(member(work))) {
                remove(work);
                return member(work);
            }
        }
        return null;
    }

    void cancelAll() {
        for (T work = poll(); work != null; work = poll()) {
            work.cancel();
        }
    }

    List<T> toList() {
        List<T> list = new ArrayList<>();
        for (Work work = head; work != null; work = work.next) {
            list.add(member(work));
        }
        return list;
    }

    @SuppressWarnings("unchecked") // Only add(T) links anything in.
    private T member(Work work) {
        return (T) work;
    }
}
