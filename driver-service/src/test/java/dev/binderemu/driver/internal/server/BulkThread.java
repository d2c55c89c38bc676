package dev.binderemu.driver.internal.server;

import dev.binderemu.driverclient.internal.connection.DriverErrnoException;
import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.driverclient.internal.connection.DriverThread;
import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.FlatObject;
import dev.binderemu.protocol.internal.abi.Ioctl;
import dev.binderemu.protocol.internal.abi.ObjectType;
import dev.binderemu.protocol.internal.abi.Return;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.abi.WriteRead;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Section;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** A binder thread that deals in thousands of commands and objects at a time. Whatever the driver refuses, it throws. */
final class BulkThread {
    private static final long COMMANDS = 0x1000;
    private static final long RETURNS = 0x2000;
    private static final long DATA = 1L << 32;
    private static final long OFFSETS = 2L << 32;
    private static final int READ_BYTES = 4096;

    private final DriverThread thread;
    private ByteBuffer commands = bytes(256);
    private ByteBuffer data = bytes(0);
    private ByteBuffer offsets = bytes(0);
    private long lastPointer;

    /** A call or a reply, with a view of its data. */
    record Received(TransactionData header, ByteBuffer data) {}

    BulkThread(DriverFile file, int tid) throws IOException {
        this.thread = file.attach(tid, "thread " + tid);
    }

    static ByteBuffer bytes(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Returns the buffer for the command's argument. */
    ByteBuffer put(Command command) {
        if (commands.remaining() < Integer.BYTES + command.size()) {
            commands = bytes(commands.capacity() * 2).put(commands.flip());
        }
        return commands.putInt(command.code());
    }

    /** Queues a reply, or a call to handle 0. */
    BulkThread send(Command command, int code, int flags, ByteBuffer payload) {
        data = payload;
        new TransactionData(0, 0, code, flags, 0, 0, data.capacity(), offsets.capacity(), DATA, OFFSETS)
                .write(put(command));
        return this;
    }

    /** Calls handle 0 with this many objects that the driver has not seen yet. */
    void giveNewObjects(int count) throws IOException {
        ByteBuffer objects = bytes(count * FlatObject.BYTES);
        offsets = bytes(count * Long.BYTES);
        while (objects.hasRemaining()) {
            offsets.putLong(objects.position());
            objects.putInt(ObjectType.BINDER.tag())
                    .putInt(0)
                    .putLong(++lastPointer)
                    .putLong(0);
        }
        free(send(Command.BC_TRANSACTION, 0, 0, objects).receive());
    }

    void free(Received received) {
        put(Command.BC_FREE_BUFFER).putLong(received.header().buffer());
    }

    /** Writes, and reads nothing. */
    void flush() throws IOException {
        exchange(0);
    }

    /** Writes, and reads until a transaction comes. */
    Received receive() throws IOException {
        while (true) {
            MessageReader response = exchange(READ_BYTES);
            ByteBuffer in = response.memory(RETURNS, (int) response.argument().getLong(WriteRead.READ_CONSUMED));
            while (in.hasRemaining()) {
                Return next = Return.of(in.getInt());
                if (next == Return.BR_TRANSACTION || next == Return.BR_REPLY) {
                    TransactionData header = TransactionData.read(in);
                    return new Received(header, thread.received(response, header.buffer(), (int) header.dataSize()));
                } else if (List.of(Return.BR_FAILED_REPLY, Return.BR_DEAD_REPLY).contains(next)) {
                    throw new FailedCall(next + ": " + response.text());
                } else if (next == Return.BR_INCREFS || next == Return.BR_ACQUIRE) {
                    put(next == Return.BR_INCREFS ? Command.BC_INCREFS_DONE : Command.BC_ACQUIRE_DONE)
                            .putLong(in.getLong())
                            .putLong(in.getLong());
                } else {
                    in.position(in.position() + next.size());
                }
            }
        }
    }

    /** The driver has failed a transaction, and the thread may go on. */
    static final class FailedCall extends IOException {
        private static final long serialVersionUID = 1L;

        FailedCall(String why) {
            super(why);
        }
    }

    /** Commands behind one that has failed are not consumed, and are dropped. */
    private MessageReader exchange(int readSize) throws IOException {
        MessageWriter request = thread.begin(Ioctl.BINDER_WRITE_READ);
        request.add(Section.ARGUMENT, 0, RawThread.argument(commands.position(), readSize));
        request.add(Section.MEMORY, COMMANDS, commands, 0, commands.position());
        request.add(Section.MEMORY, DATA, data, 0, data.capacity());
        request.add(Section.MEMORY, OFFSETS, offsets, 0, offsets.capacity());
        commands.clear();
        data = bytes(0);
        offsets = bytes(0);
        return DriverErrnoException.check("BINDER_WRITE_READ", thread.exchange());
    }
}
