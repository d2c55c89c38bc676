package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.debugfs.Stats;
import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.protocol.internal.abi.Errno;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A thread that has used the device: its own work, and the stack of calls that it is in the middle of. */
final class BinderThread {
    final BinderProcess process;
    final int tid;
    final Task task;
    final LooperState looper = new LooperState();
    final WorkQueue<Work> todo = new WorkQueue<>();

    /** The calls that it serves and those that it waits for, innermost first. */
    final Deque<Transaction> stack = new ArrayDeque<>(4);

    /** How its own last send failed. Until that has been read, its commands are not looked at. */
    final PendingError sendError = new PendingError(this);

    /** How a call that it was waiting for failed later. */
    final PendingError replyError = new PendingError(this);

    final ExtendedError extendedError = new ExtendedError();

    private @Nullable BlockingIoctl blockedIoctl;

    /** Whether {@link #todo} holds something that is worth returning for. */
    private boolean urgent;

    /** Whether the current or next ioctl returns even with nothing to read. A new thread's first one does. */
    private boolean mustReturn = true;

    BinderThread(BinderProcess process, int tid, Task task) {
        this.process = process;
        this.tid = tid;
        this.task = task;
        process.driver.stats.created(Stats.Counted.THREAD);
    }

    void post(Work work) {
        todo.add(work);
        urgent = true;
        wake();
    }

    /** Queues work that can wait for the next thing that the thread returns for, which saves it a system call. */
    void defer(Work work) {
        todo.add(work);
    }

    /** Queues the answer to a command of this thread. One outside the pool may never read again, so another gets it. */
    void postAnswer(Work work) {
        if (looper.isInPool()) {
            post(work);
        } else {
            process.post(work);
        }
    }

    /** Whether it may take its process's work: it is in no call, and has nothing of its own to read. */
    boolean isFree() {
        return stack.isEmpty() && todo.isEmpty();
    }

    boolean hasWork(boolean free) {
        return (urgent && !todo.isEmpty()) || mustReturn || (free && !process.todo.isEmpty());
    }

    /** The queue that its next work comes from, or null if there is nothing to read. */
    @Nullable
    WorkQueue<Work> nextQueue(boolean free) {
        if (!todo.isEmpty()) {
            return todo;
        }
        return free && !process.todo.isEmpty() ? process.todo : null;
    }

    void calmIfDrained() {
        urgent &= !todo.isEmpty();
    }

    boolean poll() {
        looper.notePoll();
        return hasWork(isFree());
    }

    boolean mustReturn() {
        return mustReturn;
    }

    void flush() {
        mustReturn = true;
        wake();
    }

    boolean isAsleep() {
        return blockedIoctl != null;
    }

    void sleepIn(BlockingIoctl call) {
        blockedIoctl = call;
    }

    /** Wakes a read. A thread that sleeps for another reason does not care about work. */
    void wake() {
        if (blockedIoctl != null && looper.isWaiting()) {
            blockedIoctl.wake();
        }
    }

    void interrupt() {
        if (blockedIoctl != null) {
            blockedIoctl.interrupt();
        }
    }

    void finish(Syscall call, Errno errno) {
        blockedIoctl = null;
        mustReturn = false;
        call.finish(errno);
    }

    /** The innermost call, if it is one that this thread serves. */
    @Nullable
    Transaction serving() {
        Transaction innermost = stack.peek();
        return innermost != null && innermost.caller() != this ? innermost : null;
    }

    /**
     * Leaves every call. Only a caller that is waiting for this thread alone hears of it now. If the thread was itself
     * waiting, the failure travels back when the far end of the chain tries to reply.
     */
    void exit() {
        process.forget(this);
        Transaction serving = serving();
        for (Transaction call = stack.poll(); call != null; call = stack.poll()) {
            call.lose(this);
        }
        if (serving != null) {
            serving.cancel();
        }
        todo.cancelAll();
        process.driver.stats.deleted(Stats.Counted.THREAD);
    }
}
