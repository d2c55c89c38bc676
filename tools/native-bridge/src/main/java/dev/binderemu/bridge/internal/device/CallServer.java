package dev.binderemu.bridge.internal.device;

import dev.binderemu.bridge.internal.linux.HostErrno;
import dev.binderemu.bridge.internal.linux.Linux;
import dev.binderemu.bridge.internal.linux.TransferBuffer;
import dev.binderemu.bridge.internal.linux.TrappedCall;
import dev.binderemu.bridge.internal.linux.Warnings;
import dev.binderemu.driverclient.internal.connection.DriverErrnoException;
import dev.binderemu.driverclient.internal.descriptor.SystemCallException;
import dev.binderemu.protocol.internal.abi.Errno;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The threads that serve trapped calls. Each takes a call from the kernel and stays with it, since a hand-over would
 * cost as much as the call. One is always free for the next.
 */
public final class CallServer {
    private static final int MAX_IDLE = 4;

    private final int listener;
    private final CallRouter router;
    private final AtomicInteger idle = new AtomicInteger();

    private CallServer(int listener, CallRouter router) {
        this.listener = listener;
        this.router = router;
    }

    /** Serves until the JVM ends. */
    public static void start(int listener, DeviceDirectory directory, OpenDevices devices) {
        TrappedCall.preferDirectHandOver(listener);
        new CallServer(listener, new CallRouter(directory, devices)).addThread();
    }

    private void addThread() {
        idle.incrementAndGet();
        Thread thread = new Thread(this::serve, "native-call");
        thread.setDaemon(true);
        thread.start();
    }

    private void serve() {
        try (TransferBuffer buffer = new TransferBuffer()) {
            do {
                TrappedCall call = next(buffer);
                if (call == null) {
                    return;
                }
                if (idle.decrementAndGet() == 0) {
                    addThread();
                }
                answer(call);
            } while (idle.getAndUpdate(count -> Math.min(count + 1, MAX_IDLE)) < MAX_IDLE);
        }
    }

    /** Null when no process is left under the filter. */
    private @Nullable TrappedCall next(TransferBuffer buffer) {
        while (true) {
            try {
                return TrappedCall.receive(listener, buffer);
            } catch (SystemCallException e) {
                // With no events asked for, only a hang-up is reported.
                int[] record = {listener, 0};
                if (Linux.poll(record, 1, 0) > 0 && (record[1] >>> Short.SIZE & Readiness.POLLHUP) != 0) {
                    return null;
                }
            }
        }
    }

    private void answer(TrappedCall call) {
        try {
            router.serve(call);
        } catch (SystemCallException e) {
            call.finish(e.errno());
        } catch (DriverErrnoException e) {
            call.finish(e.errno().number());
        } catch (IOException e) {
            if (call.isWaiting()) {
                Warnings.once("The driver cannot be reached: " + e.getMessage());
            }
            call.finish(HostErrno.ECONNREFUSED);
        } catch (RuntimeException e) {
            Warnings.once("A system call could not be served: " + e);
            call.finish(Errno.EIO.number());
        }
    }
}
