package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.abi.WriteRead;
import java.nio.ByteBuffer;

/** {@code BINDER_WRITE_READ}: carries out a thread's commands, then waits for work and reads it. */
final class WriteReadIoctl extends BlockingIoctl {
    private final BinderProcess process;
    private final ByteBuffer struct;

    /** Whether this wait may end with the process's work. It is decided when the wait begins. */
    private boolean free;

    WriteReadIoctl(BinderThread thread, Syscall call) {
        super(thread, call);
        this.process = thread.process;
        this.struct = call.argument();
    }

    void start() {
        Errno written = WriteBuffer.run(thread, call);
        if (written != Errno.OK) {
            struct.putLong(WriteRead.READ_CONSUMED, 0);
            thread.finish(call, written);
        } else if (struct.getLong(WriteRead.READ_SIZE) == 0) {
            thread.finish(call, Errno.OK);
        } else {
            beginWait();
            readOrSleep();
        }
    }

    @Override
    void resume() {
        if (free) {
            process.pool.removeIdle(thread);
        }
        if (isInterrupted()) {
            endRead(Errno.EINTR);
        } else {
            readOrSleep();
        }
    }

    private void beginWait() {
        free = thread.isFree();
        thread.looper.setWaiting(true);
        if (free) {
            thread.task.setNice(process.defaultNice);
        }
    }

    private void readOrSleep() {
        while (thread.hasWork(free)) {
            if (read()) {
                endRead(Errno.OK);
                return;
            }
            beginWait();
        }
        if (process.nonblocking) {
            endRead(Errno.EAGAIN);
            return;
        }
        if (free) {
            process.pool.addIdle(thread);
        }
        sleep();
    }

    /** Returns false if the work turned out to have nothing to say, and the thread should wait again. */
    private boolean read() {
        thread.looper.setWaiting(false);
        ReadBuffer out = new ReadBuffer(thread, call);
        while (true) {
            WorkQueue<Work> queue = thread.nextQueue(free);
            if (queue == null && out.saysNothing() && !thread.mustReturn()) {
                return false;
            }
            Work work = queue != null && out.hasRoom() ? queue.poll() : null;
            if (work == null) {
                break;
            }
            thread.calmIfDrained();
            if (work.deliver(out) == Work.Then.RETURN) {
                break;
            }
        }
        if (thread.looper.isInPool() && out.canAskForThread() && process.pool.requestSpawn()) {
            out.askForThread();
        }
        out.commit();
        return true;
    }

    private void endRead(Errno errno) {
        thread.looper.setWaiting(false);
        // This thread may have been woken for work that it is now leaving behind.
        if (!process.todo.isEmpty()) {
            process.pool.wakeOne();
        }
        thread.finish(call, errno);
    }
}
