package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.port.Syscall;

/** An ioctl that can sleep. No thread is parked for it: it is an object that is run again when it has been woken. */
abstract class BlockingIoctl {
    final BinderThread thread;
    final Syscall call;
    private boolean woken;
    private boolean interrupted;

    BlockingIoctl(BinderThread thread, Syscall call) {
        this.thread = thread;
        this.call = call;
    }

    /** Goes on after a sleep. What it was woken for may have been taken by a call that ran first. */
    abstract void resume();

    final void sleep() {
        thread.sleepIn(this);
    }

    final void wake() {
        if (!woken) {
            woken = true;
            thread.process.driver.scheduler.add(this);
        }
    }

    final void interrupt() {
        interrupted = true;
        wake();
    }

    final boolean isInterrupted() {
        return interrupted;
    }

    final void run() {
        woken = false;
        resume();
    }
}
