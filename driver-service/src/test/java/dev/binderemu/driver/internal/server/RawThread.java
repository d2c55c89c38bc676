package dev.binderemu.driver.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.driverclient.internal.connection.DriverThread;
import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.abi.Ioctl;
import dev.binderemu.protocol.internal.abi.Return;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.abi.WriteRead;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Section;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** A binder thread with no runtime: it writes the kernel's commands itself. */
final class RawThread implements AutoCloseable {
    private static final long COMMANDS = 0x1000;
    private static final long RETURNS = 0x2000;
    private static final long DATA = 0x100000;

    private final DriverThread thread;
    private final ByteBuffer commands = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);
    private byte[] data = new byte[0];

    /** What one exchange brought. The transaction and its data are null if it brought none. */
    record Answer(Errno errno, List<Return> returns, TransactionData transaction, byte[] data, String why) {}

    RawThread(DriverThread thread) {
        this.thread = thread;
    }

    RawThread enterLooper() {
        commands.putInt(Command.BC_ENTER_LOOPER.code());
        return this;
    }

    RawThread free(Answer received) {
        commands.putInt(Command.BC_FREE_BUFFER.code())
                .putLong(received.transaction().buffer());
        return this;
    }

    RawThread send(Command command, int flags, byte[] payload) {
        data = payload;
        commands.putInt(command.code());
        new TransactionData(0, 0, 1, flags, 0, 0, payload.length, 0, DATA, 0).write(commands);
        return this;
    }

    Answer call(byte[] payload) throws IOException {
        return send(Command.BC_TRANSACTION, 0, payload).readUntilOutcome();
    }

    /** Reads past the returns that only keep the books. */
    Answer readUntilOutcome() throws IOException {
        while (true) {
            Answer answer = exchange(256);
            assertThat(answer.errno()).isEqualTo(Errno.OK);
            if (!List.of(Return.BR_NOOP, Return.BR_TRANSACTION_COMPLETE).containsAll(answer.returns())) {
                return answer;
            }
        }
    }

    Answer exchange(int readSize) throws IOException {
        return exchange(thread.begin(Ioctl.BINDER_WRITE_READ), readSize);
    }

    Answer replyAndWait(byte[] payload) throws IOException {
        return send(Command.BC_REPLY, 0, payload).exchange(thread.beginReplyAndWait(), 256);
    }

    private Answer exchange(MessageWriter request, int readSize) throws IOException {
        request.add(Section.ARGUMENT, 0, argument(commands.position(), readSize));
        request.add(Section.MEMORY, COMMANDS, commands, 0, commands.position());
        request.add(Section.MEMORY, DATA, data);
        commands.clear();
        data = new byte[0];
        return decode(thread.exchange());
    }

    static byte[] argument(int writeSize, int readSize) {
        ByteBuffer argument = ByteBuffer.allocate(WriteRead.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        argument.putLong(writeSize).putLong(0).putLong(COMMANDS);
        return argument.putLong(readSize).putLong(0).putLong(RETURNS).array();
    }

    static List<Return> returnsIn(MessageReader response) {
        List<Return> returns = new ArrayList<>();
        for (ByteBuffer in = readBuffer(response); in.hasRemaining(); ) {
            Return next = Return.of(in.getInt());
            returns.add(next);
            in.position(in.position() + next.size());
        }
        return returns;
    }

    private static ByteBuffer readBuffer(MessageReader response) {
        return response.memory(RETURNS, (int) response.argument().getLong(WriteRead.READ_CONSUMED));
    }

    private Answer decode(MessageReader response) {
        List<Return> returns = returnsIn(response);
        TransactionData transaction = null;
        byte[] received = null;
        if (returns.contains(Return.BR_TRANSACTION) || returns.contains(Return.BR_REPLY)) {
            ByteBuffer in = readBuffer(response);
            transaction = TransactionData.read(in.position(in.capacity() - TransactionData.BYTES));
            received = new byte[(int) transaction.dataSize()];
            thread.received(response, transaction.buffer(), received.length).get(received);
        }
        return new Answer(Errno.of(response.code()), returns, transaction, received, response.text());
    }

    @Override
    public void close() {
        thread.close();
    }
}
