package dev.binderemu.driver.internal.core;

import static java.util.Objects.requireNonNull;

import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.protocol.internal.abi.Errno;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** {@code BINDER_FREEZE}. It freezes each open file of a pid in turn, and may sleep until their transactions drain. */
final class FreezeRequest extends BlockingIoctl {
    private static final int PID = 0;
    private static final int ENABLE = 4;
    private static final int TIMEOUT_MILLIS = 8;

    private final Queue<BinderProcess> targets = new ArrayDeque<>();
    private final long timeoutMillis;
    private @Nullable Runnable cancelTimer;
    private boolean timedOut;

    FreezeRequest(BinderThread thread, Syscall call) {
        super(thread, call);
        this.timeoutMillis = Integer.toUnsignedLong(call.argument().getInt(TIMEOUT_MILLIS));
    }

    void start() {
        int pid = call.argument().getInt(PID);
        if (!thread.process.identity.privileged()) {
            fail(Errno.EPERM, "Only a privileged process may freeze or thaw another.");
            return;
        }
        List<BinderProcess> found = thread.process.driver.processesOf(pid);
        if (found.isEmpty()) {
            fail(Errno.EINVAL, "No process " + pid + " has this device open.");
        } else if (call.argument().getInt(ENABLE) == 0) {
            found.forEach(FreezeRequest::thaw);
            thread.finish(call, Errno.OK);
        } else {
            found.forEach(BinderProcess::hold);
            targets.addAll(found);
            freezeNext();
        }
    }

    private static void thaw(BinderProcess target) {
        target.freezer.reset(false);
        target.freezer.announce(false);
    }

    private void freezeNext() {
        BinderProcess target = targets.peek();
        if (target == null) {
            thread.finish(call, Errno.OK);
            return;
        }
        target.freezer.reset(true);
        if (timeoutMillis == 0 || target.freezer.isDrained()) {
            conclude(target);
        } else {
            timedOut = false;
            cancelTimer = target.driver.clock.schedule(timeoutMillis, this::timeOut);
            target.freezer.addWaiter(this);
            sleep();
        }
    }

    /** A timer that was cancelled too late may still fire. */
    private void timeOut() {
        if (cancelTimer != null) {
            timedOut = true;
            wake();
            thread.process.driver.scheduler.runWoken();
        }
    }

    @Override
    void resume() {
        BinderProcess target = targets.element();
        boolean waitIsOver = timedOut || target.freezer.isDrained();
        if (!waitIsOver && !isInterrupted()) {
            return;
        }
        requireNonNull(cancelTimer).run();
        cancelTimer = null;
        target.freezer.removeWaiter(this);
        if (waitIsOver) {
            conclude(target);
        } else {
            target.freezer.giveUp();
            fail(Errno.EINTR, "The wait for the transactions of " + target.label + " was interrupted.");
        }
    }

    private void conclude(BinderProcess target) {
        if (target.freezer.isBusy()) {
            target.freezer.giveUp();
            fail(Errno.EAGAIN, "Transactions are still open in " + target.label + ", so it cannot be frozen.");
        } else {
            target.freezer.announce(true);
            targets.remove().letGo();
            freezeNext();
        }
    }

    private void fail(Errno errno, String why) {
        targets.forEach(BinderProcess::letGo);
        call.explain(why);
        thread.finish(call, errno);
    }
}
