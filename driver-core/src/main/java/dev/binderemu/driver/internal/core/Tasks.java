package dev.binderemu.driver.internal.core;

import java.util.HashMap;
import java.util.Map;

/** The threads of a process that the host has mentioned. A new one starts with the main thread's nice value. */
final class Tasks {
    private final Map<Integer, Task> byTid = new HashMap<>();
    private final int pid;
    private final Task main;

    Tasks(int pid, int nice) {
        this.pid = pid;
        this.main = new Task(nice);
    }

    Task get(int tid) {
        return tid == pid ? main : byTid.computeIfAbsent(tid, unknown -> new Task(main.nice()));
    }

    void forget(int tid) {
        byTid.remove(tid);
    }
}
