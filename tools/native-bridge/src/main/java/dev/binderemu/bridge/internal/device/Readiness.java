package dev.binderemu.bridge.internal.device;

import dev.binderemu.bridge.internal.linux.HostCall;
import dev.binderemu.bridge.internal.linux.Linux;
import dev.binderemu.bridge.internal.linux.ProcText;
import dev.binderemu.bridge.internal.linux.Warnings;
import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.driverclient.internal.descriptor.SystemCallException;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Op;
import dev.binderemu.protocol.internal.wire.Section;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.IntPredicate;

/**
 * The pipe that the program holds as its device. It has a byte in it while a polling thread has something to read. The
 * launcher keeps only the end to write, and so learns when the program has closed its last descriptor.
 */
final class Readiness {
    static final int POLLHUP = 0x10;

    private static final Set<HostCall> WAITS = Set.of(HostCall.POLL, HostCall.PPOLL, HostCall.SELECT, HostCall.PSELECT);
    private static final Executor REFRESHER = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "native-readiness");
        thread.setDaemon(true);
        return thread;
    });

    private final DriverFile file;
    private final int writeEnd;

    /** The threads that have called {@code poll} or {@code select} since their last ioctl. */
    private final Set<Integer> polling = new HashSet<>();

    /** The threads that have put the device in an epoll set. */
    private final Set<Integer> subscribed = new HashSet<>();

    private boolean raised;
    private boolean closed;

    Readiness(DriverFile file, int writeEnd) {
        this.file = file;
        this.writeEnd = writeEnd;
    }

    int writeEnd() {
        return writeEnd;
    }

    /** A descriptor for the program, which is the caller's to close. */
    synchronized int newReadEnd(int flags) throws SystemCallException {
        if (closed) {
            throw Linux.failure("open", Errno.EBADF.number());
        }
        return Linux.reopen(writeEnd, Linux.O_RDONLY | (flags & Linux.O_NONBLOCK));
    }

    boolean hasReaders() {
        return Linux.poll(new int[] {writeEnd, 0}, 1, 0) <= 0;
    }

    synchronized void beginPoll(int tid) {
        if (raised) {
            polling.removeIf(other -> other != tid && !mayBePolling(other));
        }
        polling.add(tid);
        introduce(tid);
    }

    synchronized void subscribe(int tid) {
        subscribed.add(tid);
        introduce(tid);
    }

    synchronized void unsubscribe(int tid) {
        if (subscribed.remove(tid)) {
            refresh();
        }
    }

    /** Comes before the ioctl returns, so that its thread never finds the pipe out of date. */
    synchronized void afterIoctl(int tid) {
        polling.remove(tid);
        if (raised || subscribed.contains(tid)) {
            refresh();
        }
    }

    synchronized void forgetThreads(IntPredicate gone) {
        boolean changed = polling.removeIf(gone::test);
        if (subscribed.removeIf(gone::test) || changed) {
            refresh();
        }
    }

    synchronized void close() {
        closed = true;
        Linux.close(writeEnd);
    }

    /** A poll that timed out ends with no word to the launcher. */
    private static boolean mayBePolling(int tid) {
        String number = ProcText.of(tid, "syscall").text().strip().split(" ", 2)[0];
        HostCall call = number.matches("\\d+") ? HostCall.of(Integer.parseInt(number)) : null;
        return number.equals("running") || (call != null && WAITS.contains(call));
    }

    /** The driver learns of a thread from its first poll, too. */
    private void introduce(int tid) {
        try {
            if (file.call(DriverFile.request(Op.POLL, tid, 0)).value() != 0) {
                show(true);
            } else if (raised) {
                refresh();
            } else {
                watch();
            }
        } catch (IOException e) {
            refresh();
        }
    }

    /** Without its driver the device is readable, so that the program makes the ioctl that tells it so. */
    private synchronized void refresh() {
        boolean ready;
        try {
            boolean watched = !polling.isEmpty() || !subscribed.isEmpty();
            ready = watched && file.call(watchRequest(0)).value() != 0;
            if (watched && !ready) {
                watch();
            }
        } catch (IOException e) {
            ready = true;
        }
        show(ready);
    }

    /** An ioctl may take the work before the answer is acted on, so the answer is only a reason to ask again. */
    private void watch() throws IOException {
        file.callLater(watchRequest(Op.WATCH_WAITS)).whenComplete((response, failure) -> {
            if (failure != null || response.value() != 0) {
                REFRESHER.execute(this::refresh);
            }
        });
    }

    private MessageWriter watchRequest(int value) {
        MessageWriter request = DriverFile.request(Op.WATCH, 0, value);
        ByteBuffer tids = request.add(Section.ARGUMENT, 0, (polling.size() + subscribed.size()) * Integer.BYTES);
        polling.forEach(tids::putInt);
        subscribed.forEach(tids::putInt);
        return request;
    }

    private void show(boolean ready) {
        if (closed || ready == raised) {
            return;
        }
        try {
            if (ready) {
                raised = Linux.write(writeEnd, new byte[1], 1) == 1;
            } else {
                int reader = newReadEnd(Linux.O_NONBLOCK);
                Linux.read(reader, new byte[1], 1);
                Linux.close(reader);
                raised = false;
            }
        } catch (SystemCallException e) {
            Warnings.once("A poll of the device may return in vain: " + e.getMessage());
        }
    }
}
