package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.limit.Limit;
import java.util.HashMap;
import java.util.Map;

/** The threads of a process that the host has mentioned. A new one starts with the main thread's nice value. */
final class TaskTable {
    private final Map<Integer, Task> byTid = new HashMap<>();
    private final BinderProcess process;
    private final Task main;

    TaskTable(BinderProcess process, int nice) {
        this.process = process;
        this.main = new Task(nice);
    }

    /** Makes the thread known, if there is room for it. The main thread always is. */
    Task admit(int tid) throws SendFailure {
        Task task = tid == process.pid ? main : byTid.get(tid);
        if (task == null) {
            checkRoom();
            task = new Task(main.nice());
            byTid.put(tid, task);
            process.quota.objects.take(ProcessQuota.THREAD);
        }
        return task;
    }

    /** A thread with no connection of its own never says that it has ended, so those outside the driver make way. */
    private void checkRoom() throws SendFailure {
        if (byTid.size() >= process.driver.limits.get(Limit.THREADS)
                || !process.quota.objects.allows(ProcessQuota.THREAD)) {
            byTid.entrySet().stream()
                    .filter(task -> task.getValue().name().isEmpty() && process.findThread(task.getKey()) == null)
                    .map(Map.Entry::getKey)
                    .toList()
                    .forEach(this::forget);
        }
        process.quota.checkCount(Limit.THREADS, byTid.size());
        process.quota.checkObjects(ProcessQuota.THREAD);
    }

    int nice(int tid) {
        return byTid.getOrDefault(tid, main).nice();
    }

    void forget(int tid) {
        if (byTid.remove(tid) != null) {
            process.quota.objects.giveBack(ProcessQuota.THREAD);
        }
    }

    void forgetAll() {
        process.quota.objects.giveBack((long) ProcessQuota.THREAD * byTid.size());
        byTid.clear();
    }
}
