package dev.binderemu.runtime.internal.ipc;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The ids and the nice values of one process's threads. A thread is numbered when its id is first asked for. */
public final class ThreadTable {
    private final ThreadLocal<Entry> current = ThreadLocal.withInitial(Entry::new);
    /** Weak, so that an entry goes with its thread. */
    private final Set<Entry> numbered = Collections.newSetFromMap(new WeakHashMap<>());

    private int count;

    /** One thread. */
    public static final class Entry {
        private volatile int place = -1;
        private volatile int priority;

        public int priority() {
            return priority;
        }

        public void setPriority(int priority) {
            this.priority = priority;
        }
    }

    public Entry current() {
        return current.get();
    }

    public int tid(Entry thread, int pid) {
        if (thread.place < 0) {
            number(thread);
        }
        return pid + thread.place;
    }

    public synchronized @Nullable Entry find(int tid, int pid) {
        return numbered.stream()
                .filter(thread -> pid + thread.place == tid)
                .findAny()
                .orElse(null);
    }

    private synchronized void number(Entry thread) {
        if (numbered.add(thread)) {
            thread.place = count++;
        }
    }
}
