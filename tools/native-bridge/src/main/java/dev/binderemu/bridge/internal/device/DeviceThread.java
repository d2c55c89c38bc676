package dev.binderemu.bridge.internal.device;

import dev.binderemu.bridge.internal.linux.PendingSignals;
import dev.binderemu.bridge.internal.linux.ProcText;
import dev.binderemu.bridge.internal.linux.TrappedCall;
import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.driverclient.internal.connection.DriverThread;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Op;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A thread of the program on one open device: its connection, and the ioctl that it is in. */
final class DeviceThread {
    private static final long LONGEST_LOOK_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private final DriverFile file;
    private final int tid;
    private @Nullable DriverThread link;
    private boolean linkTried;
    private @Nullable TrappedCall call;
    private long enteredAt;
    private long lookedAt;
    private boolean closed;

    DeviceThread(DriverFile file, int tid) {
        this.file = file;
        this.tid = tid;
    }

    /** Mailboxes need a mapping. Until there is one, and if the driver refuses, the process's connection serves. */
    synchronized void enter(TrappedCall entered, @Nullable DeviceMapping mapping) throws IOException {
        // A thread that calls exec takes over the id of one that it killed, whose ioctl may still be asleep.
        while (call != null) {
            file.interrupt(tid);
            awaitLeave();
        }
        if (!linkTried && !closed && mapping != null && mapping.isMapped()) {
            linkTried = true;
            try {
                link = file.attachForeign(tid, ProcText.of(tid, "comm").text().strip(), mapping.isShared());
            } catch (IOException e) {
                link = null;
            }
        }
        call = entered;
        enteredAt = System.nanoTime();
        lookedAt = enteredAt;
    }

    private void awaitLeave() throws IOException {
        try {
            wait(1);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("the launcher is stopping", e);
        }
    }

    MessageWriter begin(int ioctl) {
        return link == null ? DriverFile.request(Op.IOCTL, tid, ioctl) : link.begin(ioctl);
    }

    /** The response is valid until the next request or {@link #leave}. */
    MessageReader exchange(MessageWriter request) throws IOException {
        return link == null ? file.call(request) : link.exchange();
    }

    synchronized void leave() {
        call = null;
        if (closed) {
            closeIfIdle();
        }
    }

    /** Whether it is in an ioctl, and has not been killed there. */
    synchronized boolean isWaitedFor() {
        return call != null && call.isWaiting();
    }

    /** The lock keeps the interrupt from reaching the thread's next ioctl. Long sleepers are looked at less often. */
    synchronized void interruptIfSignalled() {
        long now = System.nanoTime();
        if (call == null || now - lookedAt < Math.min((now - enteredAt) / 8, LONGEST_LOOK_NANOS)) {
            return;
        }
        lookedAt = now;
        try {
            if (!call.isWaiting() || PendingSignals.wouldInterrupt(tid)) {
                file.interrupt(tid);
            }
        } catch (IOException e) {
            // The end of the connection ends the ioctl too.
        }
    }

    synchronized void close() {
        closed = true;
        closeIfIdle();
    }

    synchronized boolean closeIfIdle() {
        if (call == null && link != null) {
            link.free();
            link = null;
        }
        return call == null;
    }
}
