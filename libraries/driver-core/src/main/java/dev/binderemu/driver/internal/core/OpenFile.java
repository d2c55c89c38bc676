package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.failure.ProcessLabel;
import dev.binderemu.driver.internal.core.limit.HeapBudget;
import dev.binderemu.driver.internal.core.port.Mapping;
import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.driver.internal.core.record.CallRecord;
import dev.binderemu.driver.internal.core.record.NodeLabel;
import dev.binderemu.driver.internal.core.view.ProcessView;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.identity.Identity;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The system calls on an open binder device. Each runs until it returns or sleeps. Then the threads that it woke run,
 * in the order of waking, before the method returns.
 */
public final class OpenFile {
    private final BinderProcess process;
    private final Scheduler scheduler;

    OpenFile(BinderProcess process) {
        this.process = process;
        this.scheduler = process.driver.scheduler;
    }

    /** Maps the receive buffer. {@code memory} gets its real size: whole pages, and at most 4 MiB. */
    public Errno mmap(long address, long size, boolean writable, IntFunction<Mapping> memory) {
        if (process.isDead()) {
            return Errno.EBADF;
        }
        if (size == 0) {
            return Errno.EINVAL;
        }
        return writable ? Errno.EPERM : process.map(address, size, memory);
    }

    /** Starts an ioctl. It ends with {@link Syscall#finish}, now or during some later entry into the driver. */
    public void ioctl(Syscall call) {
        if (process.isDead()) {
            call.finish(Errno.EBADF);
            return;
        }
        BinderThread thread;
        try {
            thread = process.thread(call.tid());
        } catch (SendFailure failure) {
            call.explain(failure.cause.sentence());
            call.finish(Errno.ENOMEM);
            return;
        }
        if (thread.isAsleep()) {
            call.explain("Thread " + call.tid() + " is still asleep in an earlier ioctl.");
            call.finish(Errno.EBUSY);
            return;
        }
        Ioctls.start(thread, call);
        scheduler.runWoken();
    }

    /** Whether a read by this thread would return without sleeping. */
    public boolean poll(int tid) {
        try {
            return !process.isDead() && process.thread(tid).poll();
        } catch (SendFailure failure) {
            // The read would fail at once.
            return true;
        }
    }

    /** As {@link #poll}, with no effect. A thread that is inside an ioctl cannot be polling. */
    public boolean isReadable(int tid) {
        BinderThread thread = process.findThread(tid);
        return thread != null && !thread.isAsleep() && thread.hasWork(thread.isFree());
    }

    public void setNonblocking(boolean nonblocking) {
        process.nonblocking = nonblocking;
    }

    /** From now on the process can receive nothing, and it cannot map again. */
    public void munmap() {
        process.unmapped = process.space() != null;
    }

    /** Makes every thread return from its current or next read. */
    public void flush() {
        process.threads().forEach(BinderThread::flush);
        scheduler.runWoken();
    }

    /** A signal: the thread's sleeping call, if it has one, ends with {@code EINTR}. */
    public void interrupt(int tid) {
        BinderThread thread = process.findThread(tid);
        if (thread != null) {
            thread.interrupt();
            scheduler.runWoken();
        }
    }

    /** Whether the thread owes a reply. */
    public boolean isServing(int tid) {
        BinderThread thread = process.findThread(tid);
        return thread != null && (thread.serving() != null || thread.stack.size() > 1);
    }

    /** The thread has ended without saying so. */
    public void threadGone(int tid) {
        interrupt(tid);
        BinderThread thread = process.findThread(tid);
        if (thread != null) {
            thread.exit();
            scheduler.runWoken();
        }
        process.tasks.forget(tid);
    }

    /** Does nothing if there is no room for the thread, whose ioctls will then say so. */
    public void nameThread(int tid, String name) {
        change(tid, task -> task.rename(name));
    }

    public int nice(int tid) {
        change(tid, mentioned -> {});
        return process.tasks.nice(tid);
    }

    /** False if there is no room for the thread. */
    public boolean setNice(int tid, int nice) {
        return change(tid, task -> task.setNice(nice));
    }

    private boolean change(int tid, Consumer<Task> change) {
        try {
            change.accept(process.tasks.admit(tid));
            return true;
        } catch (SendFailure failure) {
            return false;
        }
    }

    /** Where the host counts the pages of the mapping. */
    public HeapBudget.Account overhead() {
        return process.quota.overhead;
    }

    /** Where the host counts what it keeps of the process's transactions. */
    public HeapBudget.Account traffic() {
        return process.quota.traffic;
    }

    public int pid() {
        return process.pid;
    }

    public ProcessLabel processLabel() {
        return process.label;
    }

    /** Null once the process has died. */
    public @Nullable ProcessView view() {
        return process.isDead() ? null : ProcessViews.of(process);
    }

    /** Of one of the process's own objects, if the driver knows that. */
    public @Nullable NodeLabel label(long pointer) {
        Node node = process.findNode(pointer);
        return node == null ? null : node.label;
    }

    /** Of the object behind one of the process's handles. */
    public @Nullable NodeLabel labelOfHandle(int handle) {
        Node node = Route.peek(process, handle);
        return node == null ? null : node.label;
    }

    /** The call of a buffer that the process has read and not yet freed. */
    public @Nullable CallRecord received(long bufferAddress) {
        BufferSpace space = process.space();
        Buffer buffer = space == null ? null : space.find(bufferAddress);
        return buffer != null && buffer.isDelivered() ? buffer.record : null;
    }

    /** Notes the name under which the context manager has published an object. From anyone else it is ignored. */
    public void nameService(int handle, String name) {
        Node node = Route.peek(process, handle);
        boolean handsOutServices = process.driver.contextManager.isHeldBy(process)
                || process.identity.label().equals(Identity.SYSTEM_SERVER);
        if (node != null && handsOutServices) {
            node.label.publish(name);
            process.driver.observer.published(name);
        }
    }

    /** Fills the process's buffer until at most {@code leftFree} bytes are free. */
    public ReservedSpace fill(int leftFree, String fault) {
        return new ReservedSpace(process, leftFree, fault);
    }

    /** The death of the process. Its sleeping calls end first, as they do under SIGKILL. A second call does nothing. */
    public void release() {
        if (!process.isDead()) {
            process.threads().forEach(BinderThread::interrupt);
            scheduler.runWoken();
            process.die();
            scheduler.runWoken();
        }
    }
}
