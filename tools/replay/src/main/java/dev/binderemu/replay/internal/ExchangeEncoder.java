package dev.binderemu.replay.internal;

import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.Ioctl;
import dev.binderemu.protocol.internal.abi.WriteRead;
import dev.binderemu.protocol.internal.wire.MessageLayout;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Op;
import dev.binderemu.protocol.internal.wire.Section;
import dev.binderemu.replay.internal.script.DataObject;
import dev.binderemu.replay.internal.script.Step;
import dev.binderemu.replay.internal.script.WriteCommand;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Builds one {@code BINDER_WRITE_READ}, with the memory and the files that its commands point at. */
final class ExchangeEncoder {
    /** {@code _IO('c', 99)}. */
    private static final int UNKNOWN = 'c' << 8 | 99;

    private static final int LARGEST_COMMAND = Integer.BYTES + Command.BC_TRANSACTION_SG.size();
    private static final int MAX_BYTES = 2 * MessageLayout.MAX_REGION;
    private static final int MAX_PARTS = 4096;
    private static final long READ_BUFFER = 0x1000;
    private static final long REGION_STEP = 1L << 32;
    private static final int CLOSED_FD = 9999;

    private final MessageWriter request;
    private int parts;

    ExchangeEncoder(int tid) {
        this.request = new MessageWriter(0).request(Op.IOCTL, tid, Ioctl.BINDER_WRITE_READ.code());
    }

    static ByteBuffer allocate(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    MessageWriter encode(Step.Exchange exchange) {
        ByteBuffer out = allocate(exchange.commands().size() * LARGEST_COMMAND);
        for (WriteCommand clause : exchange.commands()) {
            if (clause instanceof WriteCommand.Transaction transaction) {
                new TransactionEncoder(this, transaction).write(out);
            } else if (clause instanceof WriteCommand.Plain plain) {
                write(plain, out);
            }
        }
        long address = place(out.flip());
        request.add(Section.ARGUMENT, 0, WriteRead.BYTES)
                .putLong(WriteRead.WRITE_SIZE, out.limit())
                .putLong(WriteRead.WRITE_BUFFER, address)
                .putLong(WriteRead.READ_SIZE, exchange.readSize())
                .putLong(WriteRead.READ_BUFFER, READ_BUFFER);
        return request;
    }

    private static void write(WriteCommand.Plain clause, ByteBuffer out) {
        Command command = clause.command();
        out.putInt(command == null ? UNKNOWN : command.code());
        long first = command == Command.BC_FREE_BUFFER ? ScenarioProcess.MAPPING + clause.first() : clause.first();
        switch (command == null ? 0 : command.size()) {
            case 4 -> out.putInt((int) first);
            case 8 -> out.putLong(first);
            case 12 -> out.putInt((int) first).putLong(clause.second());
            case 16 -> out.putLong(first).putLong(clause.second());
            default -> {}
        }
    }

    /** Gives the bytes an address in the sender's memory. Null stands for bytes too many for any mapping to take. */
    long place(@Nullable ByteBuffer bytes) {
        long address = nextPart() * REGION_STEP;
        if (bytes != null) {
            if (request.end() + bytes.limit() > MAX_BYTES) {
                throw new UnplayableStepException("one step can send at most " + MAX_BYTES + " bytes; split it");
            }
            request.add(Section.MEMORY, address, bytes, 0, bytes.limit());
        }
        return address;
    }

    /** A descriptor for a new file of this name. */
    int open(String name) {
        if (name.equals(DataObject.BAD_FILE)) {
            return CLOSED_FD;
        }
        int fd = nextPart();
        request.add(Section.FILE, fd, name.getBytes(StandardCharsets.UTF_8));
        return fd;
    }

    private int nextPart() {
        if (++parts > MAX_PARTS) {
            throw new UnplayableStepException(
                    "one step can send at most " + MAX_PARTS + " buffers and files; split it");
        }
        return parts;
    }
}
