package dev.binderemu.bridge.internal.device;

import dev.binderemu.bridge.internal.linux.Linux;
import dev.binderemu.bridge.internal.linux.RemoteMemory;
import dev.binderemu.bridge.internal.linux.TrappedCall;
import dev.binderemu.driverclient.internal.descriptor.DescriptorTicket;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.abi.Ioctl;
import dev.binderemu.protocol.internal.abi.Return;
import dev.binderemu.protocol.internal.abi.WriteRead;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Section;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One ioctl: takes what it points at from the program to the driver, and the driver's answer back. */
final class IoctlRelay {
    private static final int FAULT = Errno.EFAULT.number();

    private final TrappedCall call;
    private final RemoteMemory memory;
    private final DeviceThread thread;
    private final DescriptorRelay descriptors;
    private final Supplier<@Nullable DeviceMapping> mapping;

    /** An injected fault kills the caller's process. */
    static final class Killed extends Exception {
        private static final long serialVersionUID = 1L;
    }

    IoctlRelay(
            TrappedCall call,
            DeviceThread thread,
            DescriptorRelay descriptors,
            Supplier<@Nullable DeviceMapping> mapping) {
        this.call = call;
        this.memory = call.memory();
        this.thread = thread;
        this.descriptors = descriptors;
        this.mapping = mapping;
    }

    /** Returns the errno. */
    int run() throws IOException, Killed {
        int number = call.intArgument(1);
        long address = call.argument(2);
        Ioctl ioctl = Ioctl.of(number);
        ByteBuffer argument = ioctl == null ? null : memory.read(address, ioctl.size());
        if (ioctl == Ioctl.BINDER_WRITE_READ && argument != null) {
            int errno = writeRead(argument);
            return memory.write(address, argument) ? errno : FAULT;
        }
        MessageWriter request = thread.begin(number);
        if (argument != null) {
            request.add(Section.ARGUMENT, 0, argument, 0, argument.capacity());
        }
        MessageReader response = exchange(request);
        // The sign bit of an ioctl's number says that the kernel writes the argument.
        if (response.code() == 0 && number < 0 && !memory.write(address, response.argument())) {
            return ioctl == Ioctl.BINDER_VERSION ? Errno.EINVAL.number() : FAULT;
        }
        return response.code();
    }

    /** A write buffer that one request cannot carry goes in several, and only the last of them reads. */
    private int writeRead(ByteBuffer struct) throws IOException, Killed {
        long size = struct.getLong(WriteRead.WRITE_SIZE);
        boolean stopped = false;
        while (true) {
            long consumed = struct.getLong(WriteRead.WRITE_CONSUMED);
            long left = Long.compareUnsigned(consumed, size) < 0 ? size - consumed : 0;
            CommandBatch batch =
                    CommandBatch.read(memory, struct.getLong(WriteRead.WRITE_BUFFER) + consumed, stopped ? 0 : left);
            if (batch.length() == left || batch.length() == 0) {
                boolean canRead = canRead(struct);
                int errno = send(struct, batch, size, canRead ? struct.getLong(WriteRead.READ_SIZE) : 0);
                return errno == 0 && !canRead ? FAULT : errno;
            }
            int errno = send(struct, batch, consumed + batch.length(), 0);
            if (errno != 0) {
                return errno;
            }
            // After a failed transaction the driver looks at no command until the thread has read.
            stopped = struct.getLong(WriteRead.WRITE_CONSUMED) != consumed + batch.length();
        }
    }

    /** Linux starts a read with a BR_NOOP, so it finds a bad buffer before it sleeps or takes any work. */
    private boolean canRead(ByteBuffer struct) {
        if (struct.getLong(WriteRead.READ_SIZE) == 0 || struct.getLong(WriteRead.READ_CONSUMED) != 0) {
            return true;
        }
        ByteBuffer noop = ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        return memory.write(struct.getLong(WriteRead.READ_BUFFER), noop.putInt(0, Return.BR_NOOP.code()));
    }

    private int send(ByteBuffer struct, CommandBatch batch, long writeSize, long readSize) throws IOException, Killed {
        MessageWriter request = thread.begin(Ioctl.BINDER_WRITE_READ.code());
        request.add(Section.ARGUMENT, 0, WriteRead.BYTES)
                .put(0, struct, 0, WriteRead.BYTES)
                .putLong(WriteRead.WRITE_SIZE, writeSize)
                .putLong(WriteRead.READ_SIZE, readSize);
        batch.addMemory(request, memory);
        List<DescriptorTicket> deposits = descriptors.deposit(call, batch, request);
        MessageReader response;
        try {
            response = exchange(request);
        } finally {
            descriptors.withdraw(deposits);
        }
        long readAt = struct.getLong(WriteRead.READ_BUFFER) + struct.getLong(WriteRead.READ_CONSUMED);
        ByteBuffer result = response.argument();
        if (result.capacity() == WriteRead.BYTES) {
            struct.putLong(WriteRead.WRITE_CONSUMED, result.getLong(WriteRead.WRITE_CONSUMED));
            struct.putLong(WriteRead.READ_CONSUMED, result.getLong(WriteRead.READ_CONSUMED));
        }
        descriptors.closeArrayed(call, response);
        return deliver(response, readAt) ? response.code() : FAULT;
    }

    private boolean deliver(MessageReader response, long readAt) throws IOException {
        DeviceMapping mapped = mapping.get();
        ByteBuffer returns = null;
        for (int at = response.find(Section.MEMORY, 0); at >= 0; at = response.find(Section.MEMORY, at + 1)) {
            if (returns == null && response.key(at) == readAt) {
                returns = response.bytes(at);
            } else if (mapped != null && !mapped.isShared()) {
                mapped.write(response.key(at), response.bytes(at));
            }
        }
        if (returns != null && mapped != null) {
            descriptors.install(call, response, returns, mapped);
        }
        return returns == null || memory.write(readAt, returns);
    }

    private MessageReader exchange(MessageWriter request) throws IOException, Killed {
        MessageReader response = thread.exchange(request);
        if (response.find(Section.KILL, 0) >= 0) {
            throw new Killed();
        }
        if (!call.isWaiting()) {
            throw Linux.failure("ioctl", Errno.ESRCH.number());
        }
        return response;
    }
}
