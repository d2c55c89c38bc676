package dev.binderemu.bridge.internal.device;

import dev.binderemu.bridge.internal.linux.TrappedCall;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Notes which thread is about to wait for which device. The kernel then does the waiting, on the device's pipe. */
final class PollCalls {
    private static final int EPOLL_CTL_DEL = 2;
    private static final int POLLFD_BYTES = 8;

    private final OpenDevices devices;

    PollCalls(OpenDevices devices) {
        this.devices = devices;
    }

    void poll(TrappedCall call) throws IOException {
        if (!devices.isEmpty()) {
            long count = Integer.toUnsignedLong(call.intArgument(1));
            ByteBuffer records = call.memory().readSome(call.argument(0), count * POLLFD_BYTES);
            begin(
                    call,
                    IntStream.range(0, records.capacity() / POLLFD_BYTES)
                            .map(index -> records.getInt(index * POLLFD_BYTES)));
        }
        call.proceed();
    }

    void select(TrappedCall call) throws IOException {
        int count = call.intArgument(0);
        if (!devices.isEmpty() && count > 0) {
            ByteBuffer readable = call.memory().readSome(call.argument(1), (count + 7L) / Byte.SIZE);
            begin(call, BitSet.valueOf(readable).stream().filter(fd -> fd < count));
        }
        call.proceed();
    }

    /** Linux ties an epoll set to the thread that added the device, so {@code epoll_wait} needs no trap. */
    void epollControl(TrappedCall call) throws IOException {
        OpenDevices.Found found = devices.find(call, call.intArgument(2));
        if (found != null && call.intArgument(1) == EPOLL_CTL_DEL) {
            found.device().readiness().unsubscribe(call.tid());
        } else if (found != null) {
            found.device().readiness().subscribe(call.tid());
        }
        call.proceed();
    }

    private void begin(TrappedCall call, IntStream fds) throws IOException {
        for (int fd : fds.toArray()) {
            OpenDevices.Found found = devices.find(call, fd);
            if (found != null) {
                found.device().readiness().beginPoll(call.tid());
            }
        }
    }
}
