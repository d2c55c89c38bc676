package dev.binderemu.runtime.internal.stack;

import dev.binderemu.protocol.internal.wire.ThreadReport;
import java.lang.management.LockInfo;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Reads some threads' stacks, and those of the threads whose locks they wait for. */
final class ThreadSampler {
    /** Process ids do not tell JVMs apart, since a guest may be on another machine. */
    private static final String JVM = UUID.randomUUID().toString();

    private static final int MAX_DEPTH = 256;
    private static final long SECOND_LOOK_NANOS = 50_000_000;

    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();

    List<ThreadReport> sample(Map<Integer, Thread> byTid) {
        Map<Long, Integer> tids = new LinkedHashMap<>();
        byTid.forEach((tid, thread) -> tids.put(thread.getId(), tid));
        Map<Long, ThreadInfo> first = withLockOwners(tids.keySet());
        Map<Long, ThreadInfo> second = new HashMap<>();
        // A busy lock changes hands all the time. A wait counts only if a second look finds the very same one.
        if (first.values().stream().anyMatch(info -> info.getLockOwnerId() >= 0)) {
            LockSupport.parkNanos(SECOND_LOOK_NANOS);
            read(first.keySet(), second);
        }
        List<ThreadReport> reports = new ArrayList<>();
        first.forEach((id, info) -> reports.add(new ThreadReport(
                idOf(id),
                tids.get(id),
                info.getThreadName(),
                lastingWait(info, second.get(id)),
                StackLines.of(info.getStackTrace(), info.getLockedMonitors()))));
        byTid.forEach((tid, thread) -> {
            // The JVM's management interface does not know virtual threads.
            if (!first.containsKey(thread.getId()) && thread.isAlive()) {
                reports.add(new ThreadReport(
                        idOf(thread.getId()), tid, thread.getName(), null, StackLines.of(thread.getStackTrace())));
            }
        });
        return reports;
    }

    private Map<Long, ThreadInfo> withLockOwners(Collection<Long> ids) {
        Map<Long, ThreadInfo> found = new LinkedHashMap<>();
        for (Collection<Long> next = ids; read(next, found); ) {
            next = found.values().stream()
                    .map(ThreadInfo::getLockOwnerId)
                    .filter(owner -> owner >= 0 && !found.containsKey(owner))
                    .toList();
        }
        return found;
    }

    /** Returns whether it has added any. */
    private boolean read(Collection<Long> ids, Map<Long, ThreadInfo> into) {
        int before = into.size();
        long[] wanted = ids.stream().mapToLong(Long::longValue).toArray();
        for (ThreadInfo info : threads.getThreadInfo(wanted, true, false, MAX_DEPTH)) {
            if (info != null) {
                into.put(info.getThreadId(), info);
            }
        }
        return into.size() > before;
    }

    private static ThreadReport.@Nullable LockWait lastingWait(ThreadInfo first, @Nullable ThreadInfo second) {
        LockInfo lock = first.getLockInfo();
        boolean lasts = second != null
                && first.getLockOwnerId() >= 0
                && first.getLockOwnerId() == second.getLockOwnerId()
                && first.getBlockedCount() == second.getBlockedCount()
                && first.getWaitedCount() == second.getWaitedCount();
        return lock == null || !lasts
                ? null
                : new ThreadReport.LockWait(
                        StackLines.nameOf(lock),
                        idOf(first.getLockOwnerId()),
                        first.getThreadState() == Thread.State.TIMED_WAITING);
    }

    private static String idOf(long thread) {
        return JVM + "/" + thread;
    }
}
